<?php
/**
 * Lets the Media Library take every kind of data file that a figure reads.
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

/**
 * For each ending that WordPress refuses: its type, and then what else PHP may take such a file for.
 */
const DATA_FILES = array(
	'tsv'  => array( 'text/tab-separated-values', 'text/plain', 'text/csv' ),
	'json' => array( 'application/json', 'text/plain' ),
	'px'   => array( 'text/x-pcaxis', 'text/plain', 'text/csv' ),
	'gz'   => array( 'application/x-gzip', 'application/gzip' ),
);

/**
 * Adds them to the endings that may be uploaded. A network of sites narrows the list after this.
 *
 * @param array<string, string> $types By ending.
 * @return array<string, string>
 */
function allow_data_files( array $types ): array {
	return $types + array(
		'json' => DATA_FILES['json'][0],
		'px'   => DATA_FILES['px'][0],
	);
}
add_filter( 'mime_types', __NAMESPACE__ . '\allow_data_files' );

/**
 * Passes a data file whose content is of its kind, though PHP names that kind otherwise than WordPress does.
 *
 * @param array<string, string|false> $verdict WordPress's own.
 * @param string                      $path    Of the upload.
 * @param string                      $name    The name that it came with.
 * @param array<string, string>|null  $allowed Types by ending, if they are not the usual ones.
 * @param string|false                $found   The type of its content.
 * @return array<string, string|false>
 */
function recognise_data_file( array $verdict, string $path, string $name, $allowed, $found ): array {
	$named = wp_check_filetype( $name, $allowed ? $allowed : null );
	$kinds = DATA_FILES[ strtolower( (string) $named['ext'] ) ] ?? array();
	return in_array( $found, $kinds, true ) ? $named + $verdict : $verdict;
}
add_filter( 'wp_check_filetype_and_ext', __NAMESPACE__ . '\recognise_data_file', 10, 5 );
