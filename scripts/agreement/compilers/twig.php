<?php
// Compiles Twig templates with Debian's php-twig and php-twig-i18n-extension.

use PhpMyAdmin\Twig\Extensions\I18nExtension;
use PhpMyAdmin\Twig\Extensions\Node\TransNode;
use Twig\Environment;
use Twig\Loader\ArrayLoader;
use Twig\Source;
use Twig\TwigFilter;
use Twig\TwigFunction;

require 'Twig/autoload.php';
require 'PhpMyAdmin/Twig/Extensions/autoload.php';
require __DIR__ . '/calls.php';

/** As phpMyAdmin sets it up: tags and the filter compile to calls of `_gettext` and its family. */
class Translations extends I18nExtension
{
    public function getFilters()
    {
        return [new TwigFilter('trans', '_gettext')];
    }
}

TransNode::$enableMoTranslator = true;

// Twig inspects the functions that it compiles calls to.
function _gettext(...$arguments) {}
function __(...$arguments) {}
function other(...$arguments) {}

answer(function (string $source) {
    $twig = new Environment(new ArrayLoader(['template' => $source]), ['autoescape' => false]);
    $twig->addExtension(new Translations());
    $twig->addFunction(new TwigFunction('__', '__'));
    $twig->addFunction(new TwigFunction('_', '__'));
    $twig->registerUndefinedFunctionCallback(fn ($name) => new TwigFunction($name, 'other'));
    $twig->registerUndefinedFilterCallback(fn ($name) => new TwigFilter($name, 'other'));
    return messagesIn($twig->compileSource(new Source($source, 'template')));
});
