import type { Plugin } from 'vite';

/** Methods of Leaflet's map for what the views never do: fly, locate, keep in bounds, animate a zoom. */
const UNUSED =
	`flyTo flyToBounds fitBounds fitWorld _getBoundsCenterZoom getBoundsZoom panTo panInside
	panInsideBounds setMaxBounds setMinZoom setMaxZoom _panInsideMaxBounds _getBoundsOffset _rebound
	locate stopLocate _handleGeolocationError _handleGeolocationResponse
	_createAnimProxy _destroyAnimProxy _animMoveEnd _catchTransitionEnd _onZoomTransitionEnd
	_animateZoom _latLngBoundsToNewLayerBounds`.split(/\s+/);
const UNUSED_METHOD = new RegExp(`^\\t(${UNUSED.join('|')}): function [^]*?^\\t},?`, 'gm');

/** Likewise its style rules, for controls, popups, markers and vector layers. */
const UNUSED_RULE =
	/control|popup|tooltip|marker|leaflet-(bar|top|bottom|left|right|oldie|zoom|interactive|crosshair|div-icon|default-icon|attribution|overlay|shadow|safari|vml|image)|\.lvml/;

/** Leaflet's methods hang on objects, where a bundler cannot tell that nothing calls them. */
export function trimLeaflet(): Plugin {
	return {
		name: 'trim-leaflet',
		enforce: 'pre',
		transform(code, id) {
			if (id.endsWith('leaflet/src/map/Map.js')) return code.replace(UNUSED_METHOD, '');
			if (!id.endsWith('leaflet.css')) return;
			return code
				.replace(/\/\*[^]*?\*\//g, '')
				.replace(/([^{}]+)(\{[^{}]*\})/g, (_, selectors: string, body: string) => {
					const used = selectors.split(',').filter((it) => !UNUSED_RULE.test(it));
					return used.length > 0 ? used.join() + body : '';
				});
		}
	};
}

/** The same for the nodes of d3-hierarchy, of which only the tidy tree is used. */
export function trimHierarchy(): Plugin {
	const unused = /^ +(count|each|find|sum|sort|path|ancestors|leaves|links|copy): node_\1,$/gm;
	return {
		name: 'trim-hierarchy',
		transform: (code, id) => (id.includes('/d3-hierarchy/') ? code.replace(unused, '') : undefined)
	};
}

/** Svelte's switches for hydration and for modes that we do not use. Each stays off in the element. */
const SWITCHES =
	'hydrating|current_renderer|(?:async_mode|legacy_mode|tracing_mode|custom_renderers)_flag';
const SWITCH_FILE = /svelte\/src\/internal\/.*(flags\/index|dom\/hydration|renderer\/state)\.js$/;
const DECLARATION = new RegExp(`export let (?=(${SWITCHES}) = (false|null);)`, 'g');
const ASSIGNMENT = new RegExp(`^\\t+(${SWITCHES}) = \\w+;`, 'gm');

/** Makes those switches constants, so that the code behind them is dropped. */
export function trimSvelte(): Plugin {
	return {
		name: 'trim-svelte',
		transform(code, id) {
			if (!SWITCH_FILE.test(id)) return;
			return code.replace(DECLARATION, 'export const ').replace(ASSIGNMENT, '');
		}
	};
}
