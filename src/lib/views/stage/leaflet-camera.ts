// Only the parts in use: they are half the bundle's size, and leave the page's global `L` alone.
import type { LatLng } from 'leaflet';
// Leaflet's geography modules import one another in a ring, which unwinds only from this one.
import 'leaflet/src/geo/LatLng.js';
import { Simple } from 'leaflet/src/geo/crs/CRS.Simple.js';
import { Transformation } from 'leaflet/src/geometry/Transformation.js';
import 'leaflet/src/layer/Layer.js';
import { TileLayer } from 'leaflet/src/layer/tile/TileLayer.js';
import { Map as LeafletMap } from 'leaflet/src/map/Map.js';
import 'leaflet/src/map/handler/Map.Drag.js';
import 'leaflet/src/map/handler/Map.ScrollWheelZoom.js';
import 'leaflet/src/map/handler/Map.TouchZoom.js';
import 'leaflet/dist/leaflet.css';
import type { Box } from '../../maps/layouts/layout.ts';
import type { Point } from '../../maps/model.ts';
import { tileSource } from './tile-source.ts';
import type { Camera, Viewpoint } from './viewpoint.svelte.ts';

const FLAT = { ...Simple, transformation: new Transformation(1, 0, 1, 0) };

export interface Framing {
	box: Box;
	/** The part of the box that is fitted until the user pans. Left out, all of it is. */
	focus?: Box;
	/** Pixels left free beside the box, and above and below it. */
	padding: Point;
	/** The largest scale at which the box is fitted, and that zooming may reach. */
	largestFit: number;
	largest: number;
}

/** Leaflet pans and zooms every view. What is drawn follows the camera that this reports. */
export class LeafletCamera {
	#map: LeafletMap;
	#tiles?: TileLayer;
	#fitZoom = 0;
	#isSteering = false;
	#report: () => void;

	constructor(
		container: HTMLElement,
		isGeographic: boolean,
		listeners: {
			camera(camera: Camera): void;
			aim(aim: Viewpoint['aim']): void;
			click(point: Point): void;
		}
	) {
		const map = (this.#map = new LeafletMap(container, {
			...(isGeographic ? {} : { crs: FLAT }),
			trackResize: false,
			bounceAtZoomLimits: false,
			zoomAnimation: false,
			zoomSnap: 0,
			wheelDebounceTime: 12,
			wheelPxPerZoomLevel: 110
		}));
		this.#report = () => {
			const [corner, size] = [map.getPixelBounds().min!, map.getSize()];
			const em = parseFloat(getComputedStyle(container).fontSize) / 14;
			const k = 2 ** map.getZoom();
			listeners.camera({ k, x: -corner.x, y: -corner.y, width: size.x, height: size.y, em });
		};
		map.on('move', () => {
			if (this.#isSteering) return;
			this.#report();
			listeners.aim({
				centre: this.#toWorld(map.getCenter()),
				closer: map.getZoom() - this.#fitZoom
			});
		});
		map.on('click', ({ latlng }) => listeners.click(this.#toWorld(latlng)));
	}

	frame({ box, focus = box, padding, largestFit, largest }: Framing, aim: Viewpoint['aim']): void {
		const map = this.#map;
		this.#isSteering = true;
		map.invalidateSize({ pan: false });
		const room = (size: number, axis: 0 | 1): number =>
			Math.max(size - 2 * padding[axis], size / 3, 1);
		const { x: width, y: height } = map.getSize();
		const zoomFor = ([left, top, right, bottom]: Box): number =>
			Math.log2(
				Math.min(room(width, 0) / (right - left), room(height, 1) / (bottom - top), largestFit)
			);
		this.#fitZoom = zoomFor(box);
		map.options.minZoom = this.#fitZoom - 1.5;
		map.options.maxZoom = Math.max(this.#fitZoom + 1, Math.log2(largest));
		// A focus that is little short of the whole would only cut its fringe off.
		const fitted = zoomFor(focus) > this.#fitZoom + 0.1 ? focus : box;
		const centre = aim?.centre ?? [(fitted[0] + fitted[2]) / 2, (fitted[1] + fitted[3]) / 2];
		const zoom = aim ? this.#fitZoom + aim.closer : zoomFor(fitted);
		map.setView(map.unproject(centre, 0), zoom, { animate: false });
		this.#isSteering = false;
		this.#report();
	}

	zoomBy(doublings: number): void {
		this.#map.setZoom(this.#map.getZoom() + doublings, { animate: false });
	}

	panBy(pixels: Point): void {
		this.#map.panBy(pixels, { animate: false });
	}

	pointOf(event: MouseEvent): Point {
		return this.#toWorld(this.#map.mouseEventToLatLng(event));
	}

	allow({ dragging, wheel }: { dragging: boolean; wheel: boolean }): void {
		this.#map.dragging[dragging ? 'enable' : 'disable']();
		this.#map.scrollWheelZoom[wheel ? 'enable' : 'disable']();
	}

	showTiles(isOn: boolean): void {
		if (!isOn) return void this.#tiles?.remove();
		const options = {
			maxNativeZoom: 19,
			maxZoom: 30,
			referrerPolicy: 'strict-origin-when-cross-origin'
		} as const;
		(this.#tiles ??= new TileLayer(tileSource().address, options)).addTo(this.#map);
	}

	remove(): void {
		this.#map.remove();
	}

	#toWorld(latlng: LatLng): Point {
		const { x, y } = this.#map.project(latlng, 0);
		return [x, y];
	}
}
