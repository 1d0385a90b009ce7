<?php
/**
 * The shortcode: [demography tag="leslie-matrix" steps="20"]a table[/demography].
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

/**
 * Moves what a shortcode encloses into an attribute, before WordPress curls its quotes. Left to itself, WordPress would
 * also take a later shortcode's end for that of one which encloses nothing.
 *
 * @param string $content A post's.
 * @return string
 */
function protect_shortcodes( string $content ): string {
	$protected = preg_replace_callback(
		'#(?<!\[)\[demography(\s[^\[\]]*+)(?<!/)\]((?:[^\[]++|\[(?!/?demography[\s\]]))*+)\[/demography\]#',
		fn( array $found ): string => sprintf( '[demography%s enclosed="%s" /]', $found[1], bin2hex( $found[2] ) ),
		$content
	);
	return $protected ?? $content;
}
add_filter( 'the_content', __NAMESPACE__ . '\protect_shortcodes', 9 );

/**
 * The plain text of what an editor has made paragraphs, breaks or a table of.
 *
 * @param string $html What a shortcode encloses.
 * @return string
 */
function plain_text( string $html ): string {
	$separators = array(
		'#\s*</t[dh]>\s*<t[dh]\b[^>]*>\s*#i'    => "\t",
		'#(<br\s*/?>|</(p|tr|div|pre)>)\s*?\n?#i' => "\n",
		'#</?[a-z][a-z\d]*(\s[^<>]*)?>#i'       => '',
		'#\n\s*\n#'                             => "\n",
	);
	$text       = (string) preg_replace( array_keys( $separators ), array_values( $separators ), $html );
	return trim( html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ), "\r\n " );
}

/**
 * The element that a shortcode stands for.
 *
 * @param array<int|string, string>|string $given   Its attributes. WordPress gives an empty text for none.
 * @param string|null                      $content What it encloses.
 * @return string
 */
function render_shortcode( $given, ?string $content ): string {
	$texts = array_map(
		fn( string $text ): string => html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ),
		is_array( $given ) ? $given : array()
	);
	$tag   = $texts['tag'] ?? '';
	$text  = plain_text( isset( $texts['enclosed'] ) ? (string) hex2bin( $texts['enclosed'] ) : (string) $content );
	$files = array();
	foreach ( wp_parse_list( $texts['file'] ?? '' ) as $id ) {
		$files[] = wp_get_attachment_url( (int) $id );
		if ( ! end( $files ) ) {
			/* translators: %s: what the author wrote. */
			return notice( sprintf( __( 'The Media Library has no file with the number %s.', 'demography-elements' ), $id ) );
		}
	}
	$texts = array_diff_key( $texts, array_flip( array( 'tag', 'enclosed', 'file' ) ) );

	if ( elements()[ $tag ]['isFigure'] ?? true ) {
		return '<div>' . element( $tag, $texts, $files, '' === $text ? array() : array( $text ), '' ) . '</div>';
	}
	$inside = escaped( $text );
	foreach ( array_intersect_key( $texts, array_flip( array( 'hint', 'answer' ) ) ) as $slot => $words ) {
		$inside .= sprintf( ' <span slot="%s">%s</span>', $slot, escaped( $words ) );
		unset( $texts[ $slot ] );
	}
	return element( $tag, $texts, $files, array(), $inside );
}
add_shortcode( 'demography', __NAMESPACE__ . '\render_shortcode' );
