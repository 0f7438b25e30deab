# Tab completion for bash and zsh: source this file, with hornet on PATH.
# shellcheck shell=bash
eval "$(hornet completion)"
