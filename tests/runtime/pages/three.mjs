// A scene that ./dev compare also draws in Chromium. It has to be bundled.

import { materials } from '../../compare/scenes/three.mjs';

materials(document.querySelector('canvas'));
