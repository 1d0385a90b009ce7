<?php
/**
 * Plugin Name:       Demography Elements
 * Description:       Live population models in a post: pyramids, Leslie matrices and the demographic transition.
 * Version:           @VERSION@
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * License URI:       https://opensource.org/license/mit
 * Text Domain:       demography-elements
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

const VERSION     = '@VERSION@';
const PLUGIN_FILE = __FILE__;

require_once __DIR__ . '/includes/markup.php';
require_once __DIR__ . '/includes/script.php';
require_once __DIR__ . '/includes/block.php';
require_once __DIR__ . '/includes/shortcode.php';
require_once __DIR__ . '/includes/pasted.php';
require_once __DIR__ . '/includes/pictures.php';
require_once __DIR__ . '/includes/data-files.php';
require_once __DIR__ . '/includes/countries.php';
