<?php
/**
 * Each edit of a figure uploads a new picture. This puts the old one in the trash, where its address works until that is emptied.
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

const PICTURE_MARK = '_demography_elements_picture';

/**
 * Marks a picture that the block has uploaded. No other file is ever touched.
 *
 * @param \WP_Post         $file    In the Media Library.
 * @param \WP_REST_Request $request That brought it.
 * @return void
 */
function mark_picture( \WP_Post $file, \WP_REST_Request $request ): void {
	if ( $request->get_param( 'demography_picture' ) ) {
		update_post_meta( $file->ID, PICTURE_MARK, 1 );
	}
}
add_action( 'rest_after_insert_attachment', __NAMESPACE__ . '\mark_picture', 10, 2 );

/**
 * The numbers of the pictures in some content.
 *
 * @param string $content A post's.
 * @return int[]
 */
function pictures_in( string $content ): array {
	preg_match_all( '/\bwp-image-(\d+)/', $content, $found );
	return array_map( 'intval', $found[1] );
}

/**
 * Whether any post, custom field or widget names a picture. Past revisions do not count. It asks the database itself, since
 * themes and plugins narrow WordPress's own searches.
 *
 * @param int $id The picture's.
 * @return bool
 */
function is_in_use( int $id ): bool {
	$db = $GLOBALS['wpdb'];
	// No other file has this name, and its smaller copies start with it.
	$name  = '%' . $db->esc_like( pathinfo( (string) get_attached_file( $id ), PATHINFO_FILENAME ) ) . '%';
	$query = "SELECT 1 FROM $db->posts WHERE post_content LIKE %s AND ( post_type <> 'revision' OR post_name LIKE %s )
		UNION SELECT 1 FROM $db->postmeta WHERE post_id <> %d AND ( meta_value LIKE %s OR meta_key = '_thumbnail_id' AND meta_value = %d )
		UNION SELECT 1 FROM $db->options WHERE option_name LIKE %s AND option_value LIKE %s";
	return $db->get_var( $db->prepare( $query, $name, '%-autosave-%', $id, $name, $id, 'widget%', $name ) ) || $db->last_error;
}

/**
 * Brings back the pictures that a post shows again, and trashes those that were made for it and that nothing shows.
 *
 * @param int           $id     The post's.
 * @param \WP_Post      $after  As it has been saved.
 * @param bool          $update Whether it is not new.
 * @param \WP_Post|null $before As it was.
 * @return void
 */
function tidy_pictures( int $id, \WP_Post $after, bool $update, ?\WP_Post $before ): void {
	if ( in_array( $after->post_type, array( 'revision', 'attachment' ), true ) ) {
		return;
	}
	$shown = pictures_in( $after->post_content );
	foreach ( $shown as $picture ) {
		if ( get_post_meta( $picture, PICTURE_MARK, true ) && 'trash' === get_post_field( 'post_status', $picture ) ) {
			wp_untrash_post( $picture );
		}
	}
	$newest = max( 0, 0, ...$shown, ...pictures_in( $before->post_content ?? '' ) );
	$own    = array(
		'post_type'   => 'attachment',
		'post_parent' => $id,
		'meta_key'    => PICTURE_MARK,
		'numberposts' => -1,
		'fields'      => 'ids',
	);
	foreach ( $newest ? array_diff( get_posts( $own ), $shown ) : array() as $picture ) {
		// A newer one may be in an editor that has not saved yet.
		if ( $picture <= $newest && current_user_can( 'delete_post', $picture ) && ! is_in_use( $picture ) ) {
			wp_trash_post( $picture );
		}
	}
}
add_action( 'wp_after_insert_post', __NAMESPACE__ . '\tidy_pictures', 10, 4 );
