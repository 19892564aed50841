<?php
// Compiles Blade views with Debian's php-illuminate-view.

use Illuminate\Filesystem\Filesystem;
use Illuminate\View\Compilers\BladeCompiler;
use Illuminate\View\Compilers\ComponentTagCompiler;

require 'Illuminate/View/autoload.php';
require __DIR__ . '/calls.php';

/** There is no application to look components up in, so each is taken to be anonymous. */
class AnyComponent extends ComponentTagCompiler
{
    public function componentClass(string $component)
    {
        return "components.$component";
    }
}

class Compiler extends BladeCompiler
{
    /** Without an id Blade makes a UUID, with a library that the package does not depend on. */
    protected function compileOnce($id = null)
    {
        return parent::compileOnce($id ?: "('once')");
    }

    protected function compileComponentTags($value)
    {
        // Livewire's tags follow the same grammar, and `:$name` is newer than this Blade.
        $value = preg_replace(['/<livewire:/', '/(\s):\$(\w+)/'], ['<x-', '$1:$2="\$$2"'], $value);
        return (new AnyComponent([], [], $this))->compile($value);
    }
}

/** The keys of the `@lang` blocks that hold only text. */
function blockMessages(string $php): array
{
    $keys = [];
    $tokens = PhpToken::tokenize($php);
    $isOpen = false;
    foreach ($tokens as $i => $token) {
        if ($token->is('startTranslation')) $isOpen = true;
        if (!$token->is(T_CLOSE_TAG) || !$isOpen) continue;
        $isOpen = false;
        $following = implode(array_slice($tokens, $i + 2, 6));
        if ($following === '<?php echo $__env->renderTranslation') $keys[] = ['msgid' => trim($tokens[$i + 1])];
    }
    return $keys;
}

answer(function (string $source) {
    $php = (new Compiler(new Filesystem(), sys_get_temp_dir()))->compileString($source);
    // Blade compiles anything, so it is for PHP to say whether the view is sound.
    PhpToken::tokenize($php, TOKEN_PARSE);
    return [...messagesIn($php), ...blockMessages($php)];
});
