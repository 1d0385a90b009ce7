<?php
/**
 * Writes an element. Only the kit's own tags and attributes get through.
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

namespace DemographyElements;

defined( 'ABSPATH' ) || exit;

/**
 * The kit's elements by tag, from the list that its build writes.
 *
 * @return array<string, array{attributes: string[], flags: string[], isFigure: bool}>
 */
function elements(): array {
	static $elements = null;
	$elements      ??= wp_json_file_decode( dirname( PLUGIN_FILE ) . '/elements.json', array( 'associative' => true ) );
	return $elements;
}

/**
 * Whether an element can be given data.
 *
 * @param string $tag Its tag.
 * @return bool
 */
function takes_tables( string $tag ): bool {
	return in_array( 'src', elements()[ $tag ]['attributes'] ?? array(), true );
}

/**
 * A pattern that matches any of their tags.
 *
 * @return string
 */
function any_tag(): string {
	return '(?:' . implode( '|', array_keys( elements() ) ) . ')';
}

/**
 * Markup in which no bracket can start a shortcode. From WordPress 7, saving turns an attribute's entities back into brackets.
 *
 * @param string $html Markup that is safe already.
 * @return string
 */
function without_shortcodes( string $html ): string {
	return str_replace( array( '[', ']' ), array( '&#091;', '&#093;' ), $html );
}

/**
 * Text on one line, which no later filter of a post will change or take for a shortcode.
 *
 * @param string $text Plain text.
 * @return string
 */
function escaped( string $text ): string {
	$entities = array(
		"\r" => '',
		"\n" => '&#10;',
		"\t" => '&#9;',
	);
	// Unlike esc_attr(), this keeps a text that looks like an entity as it was typed.
	return without_shortcodes( strtr( esc_textarea( $text ), $entities ) );
}

/**
 * What stands in the place of a figure that cannot be made.
 *
 * @param string $message Plain text.
 * @return string
 */
function notice( string $message ): string {
	return '<p class="demography-elements-error" role="alert">' . escaped( $message ) . '</p>';
}

/**
 * Says what is wrong with an element, or gives null.
 *
 * @param string                    $tag        Its tag.
 * @param array<int|string, string> $attributes Its attributes.
 * @param string[]                  $addresses  The addresses of its data files.
 * @param string[]                  $tables     The texts of its tables.
 * @return string|null
 */
function fault_in( string $tag, array $attributes, array $addresses, array $tables ): ?string {
	if ( ! isset( elements()[ $tag ] ) ) {
		/* translators: 1: what the author wrote, 2: a list of tags. */
		$message = __( '“%1$s” is not a figure. Choose from: %2$s.', 'demography-elements' );
		return sprintf( $message, $tag, implode( ', ', array_keys( elements() ) ) );
	}
	$known = elements()[ $tag ]['attributes'];
	foreach ( $attributes as $name => $text ) {
		if ( ! in_array( $name, $known, true ) ) {
			/* translators: 1: a tag, 2: what the author wrote. */
			$message = __( '%1$s has no attribute “%2$s”. Check its spelling, and that its quotes are straight.', 'demography-elements' );
			return sprintf( $message, $tag, is_int( $name ) ? $text : $name );
		}
	}
	if ( ( $addresses || $tables ) && ! takes_tables( $tag ) ) {
		/* translators: %s: a tag. */
		return sprintf( __( '%s takes no table.', 'demography-elements' ), $tag );
	}
	foreach ( $addresses as $address ) {
		if ( ! preg_match( '#^(https?://|/)#i', $address ) ) {
			/* translators: %s: what the author wrote. */
			return sprintf( __( '“%s” is not the address of a data file. It should start with https:// or /.', 'demography-elements' ), $address );
		}
	}
	return null;
}

/**
 * An element, or a notice of what is wrong with it.
 *
 * @param string                    $tag        Its tag.
 * @param array<int|string, string> $attributes Its attributes, as plain text.
 * @param string[]                  $addresses  The addresses of its data files, after any in `src`.
 * @param string[]                  $tables     The texts of its tables.
 * @param string                    $inside     Markup that is safe already.
 * @return string
 */
function element( string $tag, array $attributes, array $addresses, array $tables, string $inside ): string {
	$addresses = array_merge( (array) ( $attributes['src'] ?? array() ), $addresses );
	unset( $attributes['src'] );
	$fault = fault_in( $tag, $attributes, $addresses, $tables );
	if ( null !== $fault ) {
		return notice( $fault ) . $inside;
	}

	foreach ( $tables as $index => $table ) {
		$attributes[ $index ? 'data-table-' . ( $index + 1 ) : 'data-table' ] = $table;
	}
	$markup = '<' . $tag;
	foreach ( $attributes as $name => $text ) {
		$markup .= sprintf( ' %s="%s"', $name, escaped( $text ) );
	}
	$markup .= '>' . $inside;
	foreach ( $addresses as $address ) {
		$markup .= sprintf( '<source src="%s" />', esc_url( $address ) );
	}
	load_kit();
	return $markup . '</' . $tag . '>';
}
