// Only the parts of Leaflet that the camera uses. The usual build is twice the size, and sets
// `window.L`, which belongs to the host page.
import { Transformation } from 'leaflet/src/geometry/Transformation.js';
import { EPSG3857 } from 'leaflet/src/geo/crs/CRS.EPSG3857.js';
import { Simple } from 'leaflet/src/geo/crs/CRS.Simple.js';
import { tileLayer } from 'leaflet/src/layer/tile/TileLayer.js';
import { createMap } from 'leaflet/src/map/Map.js';
import 'leaflet/src/map/handler/Map.Drag.js';
import 'leaflet/src/map/handler/Map.ScrollWheelZoom.js';
import 'leaflet/src/map/handler/Map.TouchZoom.js';

export default { CRS: { EPSG3857, Simple }, Transformation, map: createMap, tileLayer };
