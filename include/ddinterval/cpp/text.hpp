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

/* The stream's precision counts significant digits, and std::hexfloat gives the exact form. */
inline std::ostream &operator<<(std::ostream &out, const interval &x)
{
    if ((out.flags() & std::ios::floatfield) == (std::ios::fixed | std::ios::scientific))
        return out << to_hex_string(x);
    const auto digits = std::clamp<std::streamsize>(out.precision(), 1, DDI_MAX_LITERAL);
    return out << to_string(x, static_cast<int>(digits));
}

namespace detail {

/* Up to a closing bracket, or else up to white space or a separator. It takes all that might belong
 * to the literal, so that "1.5x" is refused and not read as 1.5. */
inline std::string read_literal(std::istream &in)
{
    constexpr std::string_view opening = "[(<", closing = "])>", separators = " \t\n\v\f\r,;])>}";
    const std::size_t bracket = opening.find(static_cast<char>(in.peek()));
    std::string text;
    while (text.size() <= DDI_MAX_LITERAL && in.peek() != std::istream::traits_type::eof()) {
        if (bracket == opening.npos &&
            separators.find(static_cast<char>(in.peek())) != separators.npos)
            break;
        text += static_cast<char>(in.get());
        if (bracket != opening.npos && text.back() == closing[bracket])
            break;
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
