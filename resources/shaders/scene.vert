#version 150 core
in vec3 vertexPosition;
in vec3 vertexNormal;
in vec3 vertexColor;
out vec3 shade;
out vec2 onSheet;

uniform mat4 mvp;
uniform mat3 modelViewNormal;

void main()
{
    // No normal is this long. It marks lettering, which lies flat on the view.
    if (vertexNormal.z > 1.5) {
        shade = vertexColor;
        onSheet = vertexNormal.xy;
        gl_Position = vec4(vertexPosition, 1.0);
        return;
    }
    // Lit from over the viewer's shoulder. Lines have no normal and keep their colour.
    vec3 towardLight = normalize(vec3(-0.4, 0.6, 0.7));
    float light = 1.0;
    if (vertexNormal != vec3(0.0))
        light = 0.5 + 0.55 * max(dot(normalize(modelViewNormal * vertexNormal), towardLight), 0.0);
    shade = vertexColor * light;
    onSheet = vec2(-1.0);
    gl_Position = mvp * vec4(vertexPosition, 1.0);
}
