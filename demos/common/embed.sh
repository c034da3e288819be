#!/bin/sh
# Prints a shader file as a C string, named after the file.

echo "static const char $(basename "$1" | tr . _)[] ="
sed 's/[\\"?]/\\&/g; s/.*/    "&\\n"/' "$1"
echo ';'
