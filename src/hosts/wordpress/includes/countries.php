<?php
/**
 * Takes in the files of countries. They come as plugins of their own, each small enough to upload.
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

/**
 * The parts that are active, by their numbers from 1.
 *
 * @return array<int, array{folder: string, stamp: string, of: int}>
 */
function parts_of_countries(): array {
	return apply_filters( 'demography_elements_countries', array() );
}

/**
 * Copies a part's files to where the kit looks for them, unless they are there. An update of this plugin empties that folder.
 *
 * @param array{folder: string, stamp: string, of: int} $part One that is active.
 * @return bool Whether they are there now.
 */
function take_in( array $part ): bool {
	$folder = dirname( PLUGIN_FILE ) . '/kit/countries';
	$stamp  = $folder . '/' . $part['stamp'] . '.txt';
	if ( file_exists( $stamp ) ) {
		return true;
	}
	if ( ! wp_mkdir_p( $folder ) || ! wp_is_writable( $folder ) ) {
		return false;
	}
	$copy = fn( string $file ): bool => copy( $file, $folder . '/' . basename( $file ) );
	return ! in_array( false, array_map( $copy, (array) glob( $part['folder'] . '/*.js' ) ), true ) && touch( $stamp );
}

/**
 * Takes in every part, and tells an Administrator of one that is missing or cannot be copied.
 *
 * @return void
 */
function take_in_countries(): void {
	$parts   = parts_of_countries();
	$missing = $parts ? array_diff( range( 1, current( $parts )['of'] ), array_keys( $parts ) ) : array();
	if ( in_array( false, array_map( __NAMESPACE__ . '\take_in', $parts ), true ) ) {
		$message = __( 'Demography Elements cannot write to its folder kit/countries. Copy the countries there, or ask your host to allow it.', 'demography-elements' );
	} elseif ( $missing ) {
		/* translators: %d: the number of a part. */
		$message = sprintf( __( 'Demography Elements has only some of the countries. Upload and activate wordpress-countries-%d.zip.', 'demography-elements' ), current( $missing ) );
	}
	if ( isset( $message ) && current_user_can( 'activate_plugins' ) ) {
		add_action( 'admin_notices', fn() => printf( '<div class="notice notice-warning"><p>%s</p></div>', esc_html( $message ) ) );
	}
}
add_action( 'init', __NAMESPACE__ . '\take_in_countries' );
