# bash completion for takeline and takeline-cli. It reads their help, so it knows every option and source.
# shellcheck shell=bash

_takeline() {
    local program=${1/#\~/$HOME} line=${COMP_LINE:0:COMP_POINT} command=() typed help value
    # Not COMP_WORDS, which are also cut at the colon of a URL.
    local current=${line##*[[:space:]]}
    read -ra typed <<<"${line%"$current"}"
    local previous=${typed[-1]} words=
    [[ $program != *-cli ]] || command=("${typed[@]:1:1}")
    help=$(LC_ALL=C LANGUAGE='' "$program" "${command[@]}" --help 2>/dev/null)
    value=$(awk -v option="$previous" '/^  --/ && $1 == option && $0 !~ "^  " $1 "  " {print $2}' <<<"$help")

    if [[ $current == -* && -z $value ]]; then
        words=$(grep -oE '^  (-h,)?--[a-z-]+' <<<"$help" | sed 's/-h,//')
    elif [[ $program == *-cli && ${#command[@]} == 0 ]]; then
        words=$(awk '/^  [a-z]/ {print $1}' <<<"$help")
    elif [[ $value == URL || (${command[0]-} == simulate && -z $value) ]]; then
        words=$(awk -v section="For $previous" '/^For --/ {isOn = index($0, section) == 1; next}
            /^[^ ]/ {isOn = section !~ /--(trigger|send)/}
            isOn && /^  [a-z+-]+:\/\// {sub(/:\/\/.*/, "://"); print}' <<<"$help")
        compopt -o nospace 2>/dev/null
    elif [[ $value == DIR* ]]; then
        compopt +o default -o dirnames 2>/dev/null
    elif [[ $value == *[\|,]* ]]; then
        words=${value//[|,]/ }
    elif [[ -n $value && $value != FILE* ]]; then
        compopt +o default 2>/dev/null
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    [[ $current != *:* ]] || COMPREPLY=("${COMPREPLY[@]#"${current%:*}":}")
}

complete -o default -F _takeline takeline takeline-cli
