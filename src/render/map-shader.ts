/** The shader of a 2D map. Options are compiled in, since software WebGL pays for every branch. */
import { FLAGS, SHOWN_FLAGS } from '../numerics/flags';
import { channelsOf, FLAG_COLOURS, MAP_BACKGROUND, TABLE_SIZE, UNCHANGED_COLOUR } from './palette';
import { OUTSIDE_TOLERANCE } from './scales';

export interface MapOptions {
  readonly FIELD: boolean;
  readonly DIFFERENCE: boolean;
  readonly OUTSIDE: boolean;
  readonly CONTOURS: boolean;
  readonly FLAGS: boolean;
  readonly READING: boolean;
  readonly CHANGE: boolean;
  /** Cells are large enough to draw one by one. */
  readonly CELLS: boolean;
}

/** The safeguard acts in few cells, and must not be missed. */
const TINTS = { criterion: 0.2, contact: 0.07, shock: 0.1, safeguard: 0.9 };

const colour = (css: string): string => `vec3(${channelsOf(css).map((channel) => (channel / 255).toFixed(4))})`;

export const MAP_VERTEX_SHADER = /* glsl */ `
in vec3 position;
uniform vec4 window;
out vec2 place;
void main() {
  place = mix(window.xy, window.zw, 0.5 * position.xy + 0.5);
  gl_Position = vec4(position, 1.0);
}`;

export const MAP_FRAGMENT_SHADER = /* glsl */ `
precision highp float;
precision highp sampler2D;
precision highp usampler2D;

uniform sampler2D field, subtracted, measure, fieldColours, measureColours;
uniform usampler2D flags;
uniform vec2 fieldRange, measureRange, cellPixels;
uniform float contours, threshold, lineWidth;
in vec2 place; // in cells
out vec4 pixel;

ivec2 low, high;
vec2 blend;

// Interpolation is done here, since some devices cannot filter float textures.
void locate() {
  ivec2 last = textureSize(field, 0) - 1;
  low = clamp(ivec2(floor(place - 0.5)), ivec2(0), last);
  high = clamp(ivec2(floor(place + 0.5)), ivec2(0), last);
  blend = fract(place - 0.5);
}

#define CORNERS(map) texelFetch(map, low, 0).r, texelFetch(map, ivec2(high.x, low.y), 0).r, texelFetch(map, ivec2(low.x, high.y), 0).r, texelFetch(map, high, 0).r

vec4 weights(vec2 at) {
  return vec4((1.0 - at.x) * (1.0 - at.y), at.x * (1.0 - at.y), (1.0 - at.x) * at.y, at.x * at.y);
}

vec3 lookUp(sampler2D colours, float share) {
  return texelFetch(colours, ivec2(clamp(share, 0.0, 1.0) * ${TABLE_SIZE - 1}.0 + 0.5, 0), 0).rgb;
}

float brightness(vec3 rgb) {
  return dot(rgb, vec3(0.3, 0.6, 0.1));
}

// Black on light colours and white on dark ones.
vec3 contrasting(vec3 rgb) {
  return vec3(step(brightness(rgb), 0.42));
}

float lineAt(float distance, float perPixel, float width) {
  return clamp(0.5 * width + 0.5 - abs(distance) / max(perPixel, 1e-9), 0.0, 1.0);
}

vec3 withFlag(vec3 rgb, uvec4 bits, uint flag, vec3 flagColour, float tint, vec2 stagger, vec4 smoothly, vec4 nearest) {
  vec4 set = vec4(notEqual(bits & flag, uvec4(0u)));
#if !FIELD
  return mix(rgb, flagColour, dot(set, nearest));
#elif CELLS
  vec2 fromEdge = (0.5 - abs(fract(place) - 0.5)) * cellPixels;
  float frame = step(min(fromEdge.x, fromEdge.y), 1.5 * lineWidth);
  return mix(rgb, flagColour, dot(set, nearest) * max(tint, frame));
#else
  // An outline and a stipple leave the flow beneath in its true colours.
  float pitch = floor(5.0 * lineWidth);
  vec2 inTile = mod(floor(gl_FragCoord.xy + stagger * pitch), pitch);
  float stipple = 0.85 * step(max(inTile.x, inTile.y), lineWidth);
  float cover = dot(set, smoothly);
  float outline = lineAt(cover - 0.5, 1.0 / cellPixels.x, lineWidth) * step(0.01, cover) * step(cover, 0.99);
  return mix(rgb, flagColour, max(max(tint, stipple) * step(0.5, cover), outline));
#endif
}

void main() {
  locate();
  vec4 smoothly = weights(blend);
  vec4 nearest = weights(step(0.5, blend));
#if CELLS
  vec4 chosen = nearest;
#else
  vec4 chosen = smoothly;
#endif
  vec3 rgb = ${colour(MAP_BACKGROUND)};

  vec4 values = vec4(CORNERS(field));
#if DIFFERENCE
  values -= vec4(CORNERS(subtracted));
#endif
  vec4 shares = (values - fieldRange.x) / (fieldRange.y - fieldRange.x);
#if FIELD
  rgb = lookUp(fieldColours, dot(shares, chosen));
#endif
#if READING || CHANGE
  rgb = vec3(0.05 + 0.22 * brightness(rgb));
  vec4 readings = vec4(CORNERS(measure));
  vec4 decades = log2(max(readings, 1e-12)) * ${Math.log10(2)};
#endif
#if READING
  float reading = (dot(decades, chosen) - measureRange.x) / (measureRange.y - measureRange.x);
  if (reading > 0.0) rgb = lookUp(measureColours, reading);
  float excess = dot(decades, smoothly) - threshold;
  rgb = mix(rgb, vec3(1.0), lineAt(excess, fwidth(excess), lineWidth));
#elif CHANGE
  float change = dot(readings, nearest);
  float size = (dot(decades, nearest) - measureRange.x) / (measureRange.y - measureRange.x);
  if (change >= 0.0) rgb = size < 0.0 ? ${colour(UNCHANGED_COLOUR)} : lookUp(measureColours, size);
#endif

#if CONTOURS
  float level = clamp(dot(shares, smoothly), 0.0, 1.0) * contours;
  float perPixel = fwidth(level);
  // Lines fade where they would crowd into a smear, and where the field is flat.
  float strength = min(0.7, 0.6 / max(perPixel, 0.1)) * step(1e-4, perPixel);
  rgb = mix(rgb, contrasting(rgb), strength * lineAt(fract(level) - 0.5, perPixel, 0.6 * lineWidth));
#endif
#if CELLS
  vec2 fromFace = (0.5 - abs(fract(place) - 0.5)) * cellPixels;
  rgb = mix(rgb, contrasting(rgb), 0.16 * step(min(fromFace.x, fromFace.y), 0.5));
#endif
#if FLAGS
  uvec4 bits = uvec4(CORNERS(flags));
  if (bits != uvec4(0u)) {
    ${SHOWN_FLAGS.map((name, layer) => `rgb = withFlag(rgb, bits, ${FLAGS[name]}u, ${colour(FLAG_COLOURS[name])}, ${TINTS[name]}, vec2(${(layer % 2) / 2}), smoothly, nearest);`).join('\n')}
  }
#endif
#if OUTSIDE
  float share = dot(shares, nearest);
  if (abs(share - 0.5) > ${0.5 + OUTSIDE_TOLERANCE}) rgb = contrasting(lookUp(fieldColours, share));
#endif
  pixel = vec4(rgb, 1.0);
}`;
