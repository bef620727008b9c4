// Leaflet's source modules have no types of their own. They are the same things as its bundle's.
declare module 'leaflet/src/map/Map.js' {
	export { Map } from 'leaflet';
}
declare module 'leaflet/src/map/handler/*';
declare module 'leaflet/src/geo/crs/CRS.Simple.js' {
	export const Simple: import('leaflet').CRS;
}
declare module 'leaflet/src/geometry/Transformation.js' {
	export { Transformation } from 'leaflet';
}
declare module 'leaflet/src/layer/tile/TileLayer.js' {
	export { TileLayer } from 'leaflet';
}
declare module 'leaflet/src/geo/LatLng.js';
declare module 'leaflet/src/layer/Layer.js';
