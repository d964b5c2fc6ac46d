# shellcheck shell=bash
# Completion for bash. The commands, options, scenarios and countries come from the program itself.

_popdial_values() {
    case $1 in
    --method) echo euler heun rk4 rk45 implicit-euler trapezoidal rosenbrock exact crank-nicolson characteristics generations ;;
    --format) echo table csv svg png pdf text ;;
    --glyphs) echo braille blocks ascii ;;
    --loss) echo absolute relative log ;;
    --decimal) echo point comma ;;
    --dates) echo dmy mdy ;;
    --migrant-ages) echo standard un ;;
    esac
}

# Countries begin with a capital, so nothing else pays for listing them.
_popdial_countries() {
    local name
    [[ $2 == [[:upper:]]* ]] || return 0
    while IFS= read -r name; do
        [[ $name != "${2//\\/}"* ]] || echo "$name"
    done < <("$1" countries --format csv 2>/dev/null | sed '1d; s/,[^,]*,[^,]*$//; s/"//g')
}

_popdial() {
    local word=$2 before=$3 help choices files=no countries=no
    # For any word but a command, these are the explorer's options.
    help=$("$1" help -- "${COMP_WORDS[1]}" 2>/dev/null)
    if [[ $before == --data || $before == --ages || $before == --wpp || $before == --output ]]; then
        files=yes
    elif [[ $before == --* ]] && grep -q -e "^  $before [A-Z[]" <<<"$help"; then
        choices=$(_popdial_values "$before")
    elif [[ $word == -* ]]; then
        choices=$(sed -n 's/^  \(--[a-z-]*\).*/\1/p' <<<"$help")
    else
        files=yes countries=yes
        choices=$("$1" list --format csv 2>/dev/null | sed 1d | cut -d, -f1,2 | tr , '\n' | sort -u)
        ((COMP_CWORD > 1)) || choices+=$("$1" --help | sed -n 's/^  popdial \([a-z][a-z]*\).*/ \1/p')
    fi
    mapfile -t COMPREPLY < <(
        compgen -W "$choices" -- "$word"
        [[ $files == no ]] || compgen -f -- "$word"
        [[ $countries == no ]] || _popdial_countries "$1" "$word"
    )
}

complete -o filenames -F _popdial popdial
