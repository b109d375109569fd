add_subdirectory(base)
add_subdirectory(motion)
add_subdirectory(formats)
add_subdirectory(devices)
