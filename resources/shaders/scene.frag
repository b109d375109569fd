#version 150 core
in vec3 shade;
in vec2 onSheet;
out vec4 fragmentColor;

uniform sampler2D sheet;
uniform vec4 backdrop;

void main()
{
    float ink = onSheet.x < -0.5 ? 1.0 : textureLod(sheet, onSheet, 0.0).g;
    fragmentColor = vec4(mix(backdrop.rgb, shade, ink), 1.0);
}
