/* Literals, strings and streams, in the syntax of <ddinterval/text.h>. */
#ifndef DDINTERVAL_CPP_TEXT_HPP
#define DDINTERVAL_CPP_TEXT_HPP

#include <ddinterval/cpp/interval.hpp>
#include <ddinterval/text.h>

#include <algorithm>
#include <istream>
#include <ostream>
#include <string>

namespace ddi {

/* "[inf, sup]", rounded outward to that many significant digits, or to 34 if digits is 0. */
inline std::string to_string(const interval &x, int digits = 0)
{
    const int length = ddi_format(nullptr, 0, x, digits);
    detail::require(length >= 0, "ddi::to_string", "the number of digits is out of range");
    std::string text(static_cast<std::size_t>(length), ' ');
    ddi_format(text.data(), text.size() + 1, x, digits);
    return text;
}

/* The exact form, which reads back bit for bit. */
inline std::string to_hex_string(const interval &x)
{
    char text[DDI_FORMAT_SIZE];
    ddi_format_hex(text, sizeof text, x);
    return text;
}

namespace detail {

/* Of the larger finite bound. */
inline int digits_before_point(const interval &x)
{
    int most = 0;
    for (const ddi_dd_t bound : {ddi_inf(x), ddi_sup(x)}) {
        /* A double is below 2^(biased - 1022), and log10(2) < 0.302. */
        const auto biased = static_cast<int>(bits_as<std::uint64_t>(bound.hi) >> 52 & 0x7ff);
        if (biased > 1022 && biased != 0x7ff)
            most = std::max(most, (biased - 1022) * 302 / 1000 + 1);
    }
    return most;
}

} // namespace detail

/* The stream's precision counts significant digits. After std::scientific or std::fixed it is the
 * least number of digits after the point, but for last zeros. std::hexfloat gives the exact form.
 */
inline std::ostream &operator<<(std::ostream &out, const interval &x)
{
    const auto form = out.flags() & std::ios::floatfield;
    if (form == (std::ios::fixed | std::ios::scientific))
        return out << to_hex_string(x);
    const int before = form == std::ios::fixed ? detail::digits_before_point(x)
                                               : static_cast<int>(form == std::ios::scientific);
    const auto after = std::clamp<std::streamsize>(out.precision(), 0, DDI_MAX_LITERAL - before);
    return out << to_string(x, std::max(1, before + static_cast<int>(after)));
}

namespace detail {

inline bool next_is_among(std::istream &in, std::string_view characters)
{
    return in.good() && characters.find(static_cast<char>(in.peek())) != characters.npos;
}

/* Appends characters up to one of the stops, which stays unread. */
inline void read_until(std::istream &in, std::string &text, std::string_view stops)
{
    while (text.size() <= DDI_MAX_LITERAL && !next_is_among(in, stops) && in.good())
        text += static_cast<char>(in.get());
}

/* Returns whether there were any. */
inline bool skip_blanks(std::istream &in)
{
    const bool found = next_is_among(in, " \t");
    while (next_is_among(in, " \t"))
        in.get();
    return found;
}

/* Whether the sign before a radius comes next. A stream can take back only one character, so the
 * first of that sign is appended. */
inline bool start_plus_minus(std::istream &in, std::string &text)
{
    if (!next_is_among(in, "+\xc2"))
        return false;
    const auto first = static_cast<char>(in.get());
    if (!next_is_among(in, first == '+' ? "/" : "\xb1")) {
        in.unget();
        return false;
    }
    text += first;
    return true;
}

/* It takes all that might belong to the literal. So "1.5x" and "(1 +/- 0.5)e3" are refused, and
 * "1.5 +/- 0.25" is not read as 1.5. */
inline std::string read_literal(std::istream &in)
{
    constexpr std::string_view opening = "[(<", closing = "])>";
    constexpr std::string_view separators = " \t\n\v\f\r,;])>}";
    std::string text;
    if (next_is_among(in, opening)) {
        const std::string_view closer =
            closing.substr(opening.find(static_cast<char>(in.peek())), 1);
        read_until(in, text, closer);
        if (next_is_among(in, closer))
            text += static_cast<char>(in.get());
        if (next_is_among(in, "eE_"))
            read_until(in, text, separators);
        return text;
    }
    read_until(in, text, separators);
    if (skip_blanks(in) && start_plus_minus(in, text))
        read_until(in, text, separators);
    const std::string end = text.substr(text.size() < 2 ? 0 : text.size() - 2);
    if (end == "/-" || end == "\xc2\xb1") {
        skip_blanks(in);
        read_until(in, text, separators);
    }
    return text;
}

} // namespace detail

/* Reads one literal. Bad text throws, and leaves x as it was. At the end of the input it sets
 * failbit, so `while (in >> x)` reads every interval or says why not. */
inline std::istream &operator>>(std::istream &in, interval &x)
{
    const std::istream::sentry ready(in);
    if (ready)
        x = interval(detail::read_literal(in));
    return in;
}

namespace detail {

/* C++ reads 010 as 8 and 0b10 as 2, where ddi_parse knows only decimal and hexadecimal. */
constexpr bool is_octal_or_binary(std::string_view number)
{
    return number.size() > 1 && number[0] == '0' &&
           number.find_first_of(".eExX") == std::string_view::npos;
}

inline interval parse_number(std::string number)
{
    number.erase(std::remove(number.begin(), number.end(), '\''), number.end());
    return parse(number);
}

} // namespace detail

inline namespace literals {

/* 0.1_ddi encloses the real one tenth. Each literal is read once. */
template <char... Characters> interval operator""_ddi()
{
    static constexpr char number[] = {Characters..., '\0'};
    static_assert(!detail::is_octal_or_binary(number), "write it in decimal or hexadecimal");
    static const interval value = detail::parse_number(number);
    return value;
}

/* "[1, 2]"_ddi and "1/3"_ddi, which are read each time. */
inline interval operator""_ddi(const char *text, std::size_t length)
{
    return interval(std::string_view(text, length));
}

} // namespace literals
} // namespace ddi

#endif
