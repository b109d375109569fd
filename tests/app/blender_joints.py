"""Run inside Blender: imports a BVH file and prints each joint's position in the given frames."""
import sys

import bpy
import io_anim_bvh.import_bvh

# Blender 3.4's importer opens files with mode "rU", which Python 3.11 refuses.
io_anim_bvh.import_bvh.open = lambda path, mode, **options: open(path, **options)

path, *frames = sys.argv[sys.argv.index("--") + 1:]
bpy.ops.import_anim.bvh(filepath=path, axis_forward="Y", axis_up="Z", frame_start=1)
rig = bpy.context.object
for frame in frames:
    bpy.context.scene.frame_set(int(frame) + 1)
    for bone in rig.pose.bones:
        print("JOINT", frame, bone.name, *(rig.matrix_world @ bone.head))
