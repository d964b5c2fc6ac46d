#compdef popdial
# Completion for zsh. The commands, options, scenarios and countries come from the program itself.

# For any word but a command, the second help has the explorer's options.
local -a help=(${(f)"$({ $words[1] --help; $words[1] help -- "$words[2]" } 2>/dev/null)"}) choices rows
local before=$words[CURRENT-1] line
local MATCH MBEGIN MEND match mbegin mend

case $before in
--data | --ages | --wpp | --output) _files; return ;;
--migrant-ages) compadd standard un; return ;;
--method) compadd euler heun rk4 rk45 implicit-euler trapezoidal rosenbrock exact crank-nicolson characteristics generations; return ;;
--format) compadd table csv svg png pdf text; return ;;
--glyphs) compadd braille blocks ascii; return ;;
--loss) compadd absolute relative log; return ;;
--decimal) compadd point comma; return ;;
--dates) compadd dmy mdy; return ;;
esac

for line in $help; do
    if [[ $line == "  $before "[A-Z\[]* && $before == --* ]]; then
        _message -r "$line"
        return
    elif [[ $PREFIX == -* && $line =~ '^  (--[a-z-]+)( [^ ]+)? +(.*)' ]]; then
        choices+=("$match[1]:$match[3]")
    elif [[ $PREFIX != -* && $CURRENT == 2 && $line =~ '^  popdial ([a-z]+)( [A-Z]+)? +(.*)' ]]; then
        choices+=("$match[1]:$match[3]")
    fi
done

if [[ $PREFIX != -* ]]; then
    for line in ${${(f)"$($words[1] list --format csv 2>/dev/null)"}[2,-1]}; do
        rows=(${(s:,:)line})
        choices+=("$rows[1]:${${line#*,*,}//\"}" "${rows[2]}:a model")
    done
    # Countries begin with a capital, so nothing else pays for listing them.
    if [[ $PREFIX == [[:upper:]]* ]]; then
        for line in ${${(f)"$($words[1] countries --format csv 2>/dev/null)"}[2,-1]}; do
            compadd -- "${${line%,*,*}//\"}"
        done
    fi
    _files
fi
choices=(${(u)choices})
_describe popdial choices
