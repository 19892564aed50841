<?php

// Run it with: LANGUAGE=de LC_ALL=en_US.UTF-8 php app/receipt.php
setlocale(LC_ALL, '');
bindtextdomain('server', __DIR__ . '/../locales');
textdomain('server');

$items = 3;

echo _('Thank you for your order.'), "\n";
// translators: %d is the number of items in the parcel.
printf(ngettext('We will send %d item.', 'We will send %d items.', $items) . "\n", $items);
