<?php
/**
 * Lets an Author paste embed code, and keeps it whole.
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

/**
 * The attributes of a start tag, whose values may hold a >.
 */
const ATTRIBUTES = '(?:\s(?:"[^"]*+"|\'[^\']*+\'|[^"\'>]++)*+)?';

/**
 * The attributes that each of the kit's tags, and each that holds its tables or its caption, may have.
 *
 * @return array<string, string[]>
 */
function attributes_by_tag(): array {
	$of_children = array( 'source' => array( 'src' ) ) + array_fill_keys( array( 'span', 'p', 'div', 'figcaption' ), array( 'slot' ) );
	return array_map( fn( array $element ): array => array_merge( $element['attributes'], array( 'data-*' ) ), elements() ) + $of_children;
}

/**
 * Adds them to what a post may hold. Comments are left as they are.
 *
 * @param array<string, mixed> $allowed Attributes by tag.
 * @param string|array<mixed>  $context Where the markup is to go.
 * @return array<string, mixed>
 */
function allow_in_posts( array $allowed, $context ): array {
	foreach ( 'post' === $context ? attributes_by_tag() : array() as $tag => $names ) {
		$allowed[ $tag ] = array_fill_keys( $names, true ) + (array) ( $allowed[ $tag ] ?? array() );
	}
	return $allowed;
}
add_filter( 'wp_kses_allowed_html', __NAMESPACE__ . '\allow_in_posts', 10, 2 );

/**
 * Tells the classic editor of the tags, which it would otherwise delete.
 *
 * @param array<string, mixed> $settings TinyMCE's.
 * @return array<string, mixed>
 */
function allow_in_classic_editor( array $settings ): array {
	$tags  = array_keys( elements() );
	$rules = array(
		'custom_elements'         => preg_replace( '/.+/', '~$0', $tags ),
		'extended_valid_elements' => preg_replace( '/.+/', '$0[*]', array_merge( $tags, array( 'span' ) ) ),
		'valid_children'          => preg_replace( '/.+/', '+$0[source]', $tags ),
	);
	// It empties a paragraph that has no text, unless that holds one of these. The first are its own defaults.
	$settings['non_empty_elements'] ??= 'td,th,iframe,video,audio,object,script,pre,code,area,base,br,col,embed,hr,img,input,link,meta,param,source,track,wbr';
	$rules['non_empty_elements']      = $tags;
	foreach ( $rules as $name => $ours ) {
		$settings[ $name ] = implode( ',', array_filter( array_merge( array( $settings[ $name ] ?? '' ), $ours ) ) );
	}
	return $settings;
}
add_filter( 'tiny_mce_before_init', __NAMESPACE__ . '\allow_in_classic_editor' );

/**
 * Escapes again the brackets, line ends and tabs in our attributes, which WordPress 7 decodes as it checks a post. The classic
 * editor would otherwise take a caption's [gallery] for its own, and run a table's rows together.
 *
 * @param string|null $content A post's, with slashes added.
 * @return string
 */
function protect_attributes( ?string $content ): string {
	// An Administrator's post is not checked, and may have our tags inside a script.
	if ( ! has_filter( 'content_save_pre', 'wp_filter_post_kses' ) ) {
		return (string) $content;
	}
	$value  = fn( array $found ): string => without_shortcodes( str_replace( array( "\r\n", "\r", "\n", "\t" ), array( '&#10;', '&#10;', '&#10;', '&#9;' ), $found[0] ) );
	$escape = fn( array $found ): string => (string) preg_replace_callback( '#"[^"]*"|\'[^\']*\'#', $value, $found[0] );
	$plain  = wp_unslash( (string) $content );
	$kept   = preg_replace_callback( '#<' . any_tag() . ATTRIBUTES . '>#i', $escape, $plain ) ?? $plain;
	return $kept === $plain ? (string) $content : wp_slash( $kept );
}
add_filter( 'content_save_pre', __NAMESPACE__ . '\protect_attributes', 11 );

/**
 * One element that was written by hand, in a form that the filters after this one leave whole.
 *
 * @param string[] $found The whole of it, its tag, its attributes and its content.
 * @return string
 */
function protect_element( array $found ): string {
	list( $whole, $tag, $attributes, $inside ) = $found;
	$is_figure                                 = elements()[ strtolower( $tag ) ]['isFigure'];
	if ( is_making_excerpt() && ! in_array( $tag, array( 'model-value', 'model-step' ), true ) ) {
		return '';
	}
	load_kit();
	// A > would pass for the end of the tag, and the quotes after it would be curled.
	$markup = sprintf( '<%1$s%2$s>%3$s</%1$s>', $tag, without_shortcodes( str_replace( '>', '&gt;', $attributes ) ), $inside );
	// In a paragraph, the element would end at its first block.
	return $is_figure && preg_match( '/<(pre|table)\b|\n\s*\n/i', $whole ) ? "<div>$markup</div>" : $markup;
}

/**
 * Protects each of a post's elements, and loads the kit if there is one.
 *
 * @param string|null $content A post's or a widget's.
 * @return string
 */
function protect_elements( ?string $content ): string {
	$pattern = '#<(' . any_tag() . ')(' . ATTRIBUTES . ')>((?:[^<]++|<(?!/\1>))*+)</\1>#i';
	return preg_replace_callback( $pattern, __NAMESPACE__ . '\protect_element', (string) $content ) ?? (string) $content;
}
add_filter( 'the_content', __NAMESPACE__ . '\protect_elements', 9 );
add_filter( 'widget_block_content', __NAMESPACE__ . '\protect_elements', 9 );
