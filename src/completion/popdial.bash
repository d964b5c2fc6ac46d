# shellcheck shell=bash
# Completion for bash. The commands, options and scenarios come from the program itself.

_popdial_values() {
    case $1 in
    --method) echo euler heun rk4 rk45 implicit-euler trapezoidal rosenbrock exact crank-nicolson characteristics ;;
    --format) echo table csv svg text ;;
    --glyphs) echo braille blocks ascii ;;
    --loss) echo absolute relative log ;;
    --decimal) echo point comma ;;
    --dates) echo dmy mdy ;;
    esac
}

_popdial() {
    local word=$2 before=$3 help choices files=no
    help=$("$1" --help 2>/dev/null)
    if [[ $before == --data || $before == --ages || $before == --wpp || $before == --output ]]; then
        files=yes
    elif [[ $before == --* ]] && grep -q -e "^  $before [A-Z[]" <<<"$help"; then
        choices=$(_popdial_values "$before")
    elif [[ $word == -* ]]; then
        choices=$(sed -n 's/^  \(--[a-z]*\).*/\1/p' <<<"$help")
    else
        files=yes
        choices=$("$1" list --format csv 2>/dev/null | sed 1d | cut -d, -f1,2 | tr , '\n' | sort -u)
        ((COMP_CWORD > 1)) || choices+=$(sed -n 's/^  popdial \([a-z][a-z]*\).*/ \1/p' <<<"$help")
    fi
    mapfile -t COMPREPLY < <(
        compgen -W "$choices" -- "$word"
        [[ $files == no ]] || compgen -f -- "$word"
    )
}

complete -o filenames -F _popdial popdial
