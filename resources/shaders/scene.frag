#version 150 core

in vec3 shade;
out vec4 fragmentColor;

void main()
{
    fragmentColor = vec4(shade, 1.0);
}
