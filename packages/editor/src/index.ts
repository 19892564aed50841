export { startEditor, type EditorOptions, type RunningEditor } from './server/server.ts';
