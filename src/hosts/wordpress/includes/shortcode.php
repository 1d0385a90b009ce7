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
 * One shortcode, with its attributes and what it encloses. It never starts or ends inside a tag: rewriting it there could
 * turn an Author's text into attributes, after WordPress has checked them.
 */
const SHORTCODE = <<<'PATTERN'
	~ (?&tag) (*SKIP) (*FAIL)
	| (?<!\[) \[demography
		( \s (?: " (?: (?!["\n]) (?&sign) )*+ " | ' (?: (?!['\n]) (?&sign) )*+ ' | (?![][]) (?&sign) )*? ) /? ]
		(?: ( (?: [^[<]++ | (?&tag) | (?! \[/?demography[]\s] ) (?&sign) )*+ ) \[/demography] )?
	(?(DEFINE) (?<tag> <[a-zA-Z/!?] [^>]*+ >? ) (?<sign> [^<] | <(?![a-zA-Z/!?]) ) )
	~x
	PATTERN;

/**
 * Keeps an age such as <5 from being taken for a tag, and removed with all up to the next >, when an Author saves.
 *
 * @param string|null $content A post's, with slashes added.
 * @return string
 */
function protect_on_saving( ?string $content ): string {
	if ( false === strpos( (string) $content, '[demography' ) ) {
		return (string) $content;
	}
	$escape = fn( array $found ): string => (string) preg_replace( '#<(?![a-z/!])#i', '&lt;', $found[0] );
	return wp_slash( preg_replace_callback( SHORTCODE, $escape, wp_unslash( $content ) ) ?? wp_unslash( $content ) );
}
add_filter( 'content_save_pre', __NAMESPACE__ . '\protect_on_saving', 9 );

/**
 * Rewrites each shortcode as one that closes itself, and that holds nothing for WordPress to change. It would curl the
 * quotes in a table, drop backslashes, and take a later shortcode's end for that of one which encloses nothing.
 *
 * @param string|null $content A post's.
 * @return string
 */
function protect_shortcodes( ?string $content ): string {
	$entities = array(
		'['  => '&#091;',
		']'  => '&#093;',
		'\\' => '&#092;',
		'<'  => '&lt;',
		'>'  => '&gt;',
	);
	$rewrite  = fn( array $found ): string => sprintf( '[demography%s enclosed="%s" /]', strtr( $found[1], $entities ), bin2hex( $found[2] ?? '' ) );
	return preg_replace_callback( SHORTCODE, $rewrite, (string) $content ) ?? (string) $content;
}
add_filter( 'the_content', __NAMESPACE__ . '\protect_shortcodes', 9 );

/**
 * The plain text of what an editor has made paragraphs and breaks of.
 *
 * @param string $html What a shortcode encloses.
 * @return string
 */
function plain_text( string $html ): string {
	$signs = array(
		'#<br\s*/?>|</(p|div|pre)>#i'     => "\n",
		'#<sup\b[^<>]*>#i'                => '^',
		'#</?[a-z][a-z\d]*(\s[^<>]*)?>#i' => '',
		'#\n\s*\n#'                       => "\n",
	);
	$text  = (string) preg_replace( array_keys( $signs ), array_values( $signs ), $html );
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
	$html  = isset( $texts['enclosed'] ) ? (string) hex2bin( $texts['enclosed'] ) : (string) $content;
	$text  = plain_text( $html );
	$files = array();
	foreach ( wp_parse_list( $texts['file'] ?? '' ) as $id ) {
		$files[] = wp_get_attachment_url( (int) $id );
		if ( ! end( $files ) ) {
			/* translators: %s: what the author wrote. */
			return notice( sprintf( __( 'The Media Library has no file with the number %s.', 'demography-elements' ), $id ) );
		}
	}
	$texts = array_diff_key( $texts, array_flip( array( 'tag', 'enclosed', 'file' ) ) );
	// WordPress takes an attribute that needs no value for a value with no name.
	foreach ( array_intersect( $texts, elements()[ $tag ]['flags'] ?? array() ) as $place => $name ) {
		if ( is_int( $place ) ) {
			unset( $texts[ $place ] );
			$texts[ $name ] = 'true';
		}
	}

	// The figure reads an HTML table itself, with its merged cells and footnote marks.
	if ( false !== stripos( $html, '<table' ) && takes_tables( $tag ) ) {
		return '<div>' . element( $tag, $texts, $files, array(), wp_kses_post( $html ) ) . '</div>';
	}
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
