#include "popdial/model/param.h"

#include "popdial/base/text.h"

#include <float.h>
#include <stdio.h>
#include <string.h>

const char *param_symbol(const Param *param) {
    return param->symbol ? param->symbol : param->name;
}

const char *param_title(Arena *arena, const Param *param) {
    return *param->label ? arena_format(arena, "%s %s", param_symbol(param), param->label)
                         : param_symbol(param);
}

bool param_is_idle(const Param *param, double value) {
    return value == OFF || (!(param->flags & PARAM_PATH) && value == param->value);
}

bool param_is_unused(const Param *param, double value) {
    return param->flags & (PARAM_SHORTCUT | PARAM_VARIANT | PARAM_LOCAL | PARAM_NO_SLIDER) &&
           value == param->value;
}

bool param_check(const Param *param, double value, Error *error) {
    Range valid = param->valid;
    bool above = param->flags & PARAM_ABOVE_LOW;
    if (value == OFF && param->off)
        return true;
    if (isfinite(value) && value <= valid.high && (above ? value > valid.low : value >= valid.low))
        return true;
    error_set(error, ERROR_INPUT, "%s must be ", param->name);
    Digits low = number_plain(valid.low);
    Digits high = number_plain(valid.high);
    if (isinf(valid.low))
        error_append(error, "a finite number");
    else if (isinf(valid.high))
        error_append(error, "%s %s", above ? "above" : "at least", low.text);
    else
        error_append(error, above ? "above %s and at most %s" : "from %s to %s", low.text,
                     high.text);
    error_append(error, ", not %s", number_rounded(value, 8).text);
    return false;
}

bool param_parse(const Param *param, const char *text, double *value, Error *error) {
    double number = OFF;
    bool off = param->off && (text_same(text, "off") || text_same(text, param->off));
    if (!off && !number_parse(text, &number, error))
        return PLACED(error, "%s", param->name);
    if (!param_check(param, number, error))
        return false;
    *value = number;
    return true;
}

bool param_parse_typed(const Param *param, const char *text, double *value, Error *error) {
    bool bare_percent = param->flags & PARAM_PERCENT && !strchr(text, '%') &&
                        number_parse(text, value, error) && *value > param->valid.high &&
                        *value <= 100 * param->valid.high;
    if (bare_percent)
        *value = number_tidy(*value / 100);
    return bare_percent || param_parse(param, text, value, error);
}

double param_clamp(const Param *param, double value) {
    double low = param->valid.low;
    if (param->flags & PARAM_ABOVE_LOW)
        low = fmax(nextafter(low, UNBOUNDED), low + DBL_MIN);
    return number_clamp(value, fmax(low, -DBL_MAX), fmin(param->valid.high, DBL_MAX));
}

Digits param_format(const Param *param, double value) {
    Digits out;
    if (value == OFF && param->off)
        snprintf(out.text, sizeof out.text, "%s", param->off);
    else if (param->flags & PARAM_SHIFT)
        snprintf(out.text, sizeof out.text, "%s%.40s", value > 0 ? "+" : "",
                 number_brief(value).text);
    else if (param->flags & PARAM_PERCENT)
        snprintf(out.text, sizeof out.text, "%.40s%%", number_plain(100 * value).text);
    else
        out = fabs(value) >= 1e7 ? number_short(value, 4) : number_plain(value);
    return out;
}
