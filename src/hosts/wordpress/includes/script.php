<?php
/**
 * Loads the kit, on the pages that have a figure and on no others.
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

/**
 * The address of a file in the kit.
 *
 * @param string $file Its path within the kit.
 * @return string
 */
function kit_url( string $file = '' ): string {
	return plugins_url( 'kit/' . $file, PLUGIN_FILE );
}

/**
 * Whether a post is being boiled down to its excerpt, which shows no figure.
 *
 * @return bool
 */
function is_making_excerpt(): bool {
	return doing_filter( 'get_the_excerpt' );
}

/**
 * Asks for the loader, which fetches only the elements that the page has.
 *
 * @return void
 */
function load_kit(): void {
	$handle = 'demography-elements';
	if ( is_admin() || is_making_excerpt() || wp_script_is( $handle ) ) {
		return;
	}
	// Before WordPress 6.3, any array here means the footer.
	$when = array(
		'in_footer' => true,
		'strategy'  => 'defer',
	);
	wp_enqueue_script( $handle, plugins_url( 'start.js', PLUGIN_FILE ), array(), VERSION, $when );
	$loader = wp_json_encode( kit_url( 'loader.js?ver=' . VERSION ) );
	wp_add_inline_script( $handle, "window.demographyElementsLoader = $loader;", 'before' );
}
