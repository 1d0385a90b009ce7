<?php
/**
 * Plugin Name:       Demography Elements: countries, part @PART@ of @PARTS@
 * Description:       Figures of countries for Demography Elements, from the UN’s World Population Prospects 2024 (CC BY 3.0 IGO).
 * Version:           @VERSION@
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 *
 * @package DemographyElements
 */

declare( strict_types = 1 );

defined( 'ABSPATH' ) || exit;

add_filter(
	'demography_elements_countries',
	fn( array $parts ): array => $parts + array(
		(int) '@PART@' => array(
			'folder' => __DIR__ . '/countries',
			'stamp'  => '@STAMP@',
			'of'     => (int) '@PARTS@',
		),
	)
);
