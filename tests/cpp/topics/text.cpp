#include "../check.hpp"

#include <iomanip>
#include <sstream>

static_assert(ddi::detail::is_octal_or_binary("010") && ddi::detail::is_octal_or_binary("0b10"));

TEST(literals_enclose_the_real_number)
{
    EXPECT(same_bits(0.1_ddi, interval("0.1")) && !is_singleton(0.1_ddi));
    EXPECT(equal(1'000.5_ddi, 1000.5) && equal(0x1.8p1_ddi, 3) && equal(0x1e_ddi, 30));
    EXPECT(equal(0_ddi, 0) && equal(010.5_ddi, 10.5) && equal(2e3_ddi, 2000) && equal(.5_ddi, 0.5));
    EXPECT(isinf(1e400_ddi));
}

TEST(bad_text_names_its_cause)
{
    EXPECT_ERROR(DDI_ERR_SYNTAX, "\"1.5x\": syntax error", interval("1.5x"));
    EXPECT_ERROR(DDI_ERR_BOUNDS, "no interval", "[2, 1]"_ddi);
    EXPECT_ERROR(DDI_ERR_SYNTAX, "null character", interval(std::string("1\0002", 3)));
    EXPECT_ERROR(DDI_ERR_LIMIT, "111...", interval(std::string(DDI_MAX_LITERAL + 1, '1')));
}

TEST(streams_write)
{
    const interval third("1/3");
    std::ostringstream out;
    out << third << std::setprecision(2) << std::setw(14) << third << std::hexfloat << interval(3);
    EXPECT(out.str() == "[0.333333, 0.333334]  [0.33, 0.34][0x1.8p+1, 0x1.8p+1]");
    EXPECT(to_string(third, 3) == "[0.333, 0.334]" && to_string(third, 200).size() > 200);
    EXPECT(same_bits(interval(to_hex_string(third)), third));
    EXPECT_ERROR(DDI_ERR_ARGUMENT, "digits", to_string(third, -1));
}

TEST(streams_read)
{
    std::istringstream in(" 0.1\n[1, 2][3,] <1, 0.5> 1/4");
    std::vector<interval> read;
    for (interval x; in >> x;)
        read.push_back(x);
    EXPECT(read.size() == 5 && in.eof());
    EXPECT(same_bits(read.at(0), 0.1_ddi) && equal(read.at(2), "[3,]"_ddi));
    EXPECT(equal(read.at(3), interval(0.5, 1.5)) && equal(read.at(4), 0.25));

    interval x = 7, y;
    char comma = 0;
    EXPECT_ERROR(DDI_ERR_SYNTAX, "1.5x", std::istringstream("1.5x 2") >> x);
    EXPECT_ERROR(DDI_ERR_SYNTAX, "[1, 2", std::istringstream("[1, 2") >> x);
    EXPECT(equal(x, 7));
    EXPECT(std::istringstream("1,2") >> x >> comma >> y && equal(x, 1) && equal(y, 2));
}

TEST(streams_lose_no_radius)
{
    std::istringstream in("1 +/- 0.5 1 ± 0.5\n1± 0.5 1 +/-0.5 1+/-0.5 2 +3 ");
    interval x, y;
    for (int i = 0; i < 5; i++)
        EXPECT(in >> x && equal(x, interval(0.5, 1.5)));
    EXPECT(in >> x >> y && equal(x, 2) && equal(y, 3) && !(in >> x));
    EXPECT_ERROR(DDI_ERR_SYNTAX, "e3", std::istringstream("(1 +/- 0.5)e3") >> x);
    EXPECT_ERROR(DDI_ERR_SYNTAX, "1+/-", std::istringstream("1 +/-") >> x);
}

TEST(streams_keep_the_places_asked_for)
{
    const interval x("12345.678");
    std::ostringstream out;
    out << std::setprecision(2) << std::fixed << x << interval(-INFINITY, 0.125) << std::scientific
        << x;
    EXPECT(out.str() == "[12345.67, 12345.68][-inf, 0.13][1.23e+04, 1.24e+04]");
}
