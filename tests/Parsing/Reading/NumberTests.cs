using static Algebra.Tests.Reading.Reader;

namespace Algebra.Tests.Reading;

public class NumberTests
{
    [Theory]
    [InlineData("0.125", "1/8")]
    [InlineData(".75", "3/4")]
    [InlineData("7.", "7")]
    [InlineData(@"0.2\overline{7}", "5/18")]
    [InlineData(@"0.\dot1 4\dot2", "142/999")]
    [InlineData("0.(6)", "2/3")]
    [InlineData("1{.}5", "3/2")]
    [InlineData(@"12\%", "percent(12)")]
    public void Decimals_are_exact(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData("7,8", "Sequence(7,8)", "decimal-comma")]
    [InlineData("7, 8", "Sequence(7,8)")]
    [InlineData("7;8", "Sequence(7,8)")]
    [InlineData("3{,}25", "13/4")]
    [InlineData("0{,}500", "1/2")]
    [InlineData("31{,}250", "31250")]
    [InlineData(@"31,\!250", "31250")]
    [InlineData("4,500", "4500", "digit-grouping")]
    [InlineData("4,500.25", "18001/4", "digit-grouping")]
    [InlineData("(4,500)", "Tuple(4,500)")]
    [InlineData(@"\min(300,400)", "min(300,400)")]
    [InlineData("3(4,500)", "Mul(3,Tuple(4,500))", "digit-grouping")]
    [InlineData("3(4,000)", "Mul(3,4000)", "digit-grouping")]
    [InlineData(@"\frac{4,500}{9}", "Div(4500,9)", "digit-grouping")]
    [InlineData(@"7\,250\,000", "7250000")]
    [InlineData(@"2.718\,281", "2718281/1000000")]
    [InlineData(@"\text{12 500}", "12500")]
    [InlineData("4 5", "45")]
    [InlineData("45 6", "456", "joined-digits")]
    [InlineData("v(1,000)", "Mul(v,1000)", "digit-grouping")]
    public void Commas_and_spaces_group_digits_or_part_items(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData("7,8", "39/5")]
    [InlineData("7, 8", "Sequence(7,8)")]
    [InlineData("31{,}250", "125/4")]
    [InlineData(@"31,\!250", "125/4")]
    [InlineData("1{.}250", "1250")]
    [InlineData("1{.}234{.}567{,}5", "2469135/2")]
    [InlineData("4.500,25", "18001/4")]
    [InlineData("h(1,5;2,0)", "h(3/2,2)")]
    [InlineData("(a,b)", "Tuple(a,b)")]
    [InlineData("[0,1]", "1/10", "decimal-comma")]
    public void With_a_decimal_comma_a_tight_comma_is_the_mark(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings, WithDecimalComma);

    [Theory]
    [InlineData("2.5E-4", "Mul(5/2,Pow(10,Neg(4)))")]
    [InlineData("2.5e-4", "Mul(5/2,Pow(10,Neg(4)))")]
    [InlineData("3e8", "Mul(3,Pow(10,8))")]
    [InlineData("3e+2", "Sum(Mul(3,e),2)", "scientific-notation")]
    [InlineData("3e-2", "Sum(Mul(3,e),Neg(2))", "scientific-notation")]
    [InlineData("3e^2", "Mul(3,Pow(e,2))")]
    [InlineData(@"2\mathrm{E}{-3}", "Mul(2,Pow(10,Neg(3)))")]
    [InlineData("3 e 8", "Mul(3,e,8)")]
    public void An_e_between_digits_is_a_power_of_ten_where_it_can_hardly_be_a_product(
        string latex, string tree, params string[] warnings) => ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"2\frac34", "Sum(2,Div(3,4))")]
    [InlineData(@"-2\frac{3}{4}", "Neg(Sum(2,Div(3,4)))")]
    [InlineData(@"2\ \frac{3}{4}x", "Mul(Sum(2,Div(3,4)),x)")]
    [InlineData(@"2\frac{5}{4}", "Sum(2,Div(5,4))", "mixed-number")]
    [InlineData(@"2\frac{x}{4}", "Mul(2,Div(x,4))")]
    [InlineData(@"(2)(\frac34)", "Mul(2,Div(3,4))")]
    [InlineData(@"2.5\frac34", "Mul(5/2,Div(3,4))")]
    [InlineData(@"2\frac34^2", "Mul(2,Pow(Div(3,4),2))")]
    [InlineData(@"x^2\frac34", "Mul(Pow(x,2),Div(3,4))")]
    public void An_integer_before_a_fraction_of_integers_is_a_mixed_number(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData("110_2", "6")]
    [InlineData("(110)_2", "6")]
    [InlineData(@"52_{\text{eight}}", "42")]
    public void A_subscript_on_a_number_is_its_base(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);

    [Theory]
    [InlineData(@"7\mathrm{~kg}", "Quantity[kg](7)")]
    [InlineData(@"3\text{ cm}^2", "Quantity[cm^2](3)")]
    [InlineData(@"9.8\,\mathrm{m/s^2}", "Quantity[m/s^2](49/5)")]
    [InlineData(@"3/4\mathrm{ft}/\mathrm{s}", "Quantity[ft/s](Div(3,4))")]
    [InlineData(@"20\mathrm{~J}/{}^{\circ}\mathrm{C}", "Quantity[J/°C](20)")]
    [InlineData(@"-4^\circ\mathrm{C}", "Neg(Quantity[°C](4))")]
    [InlineData(@"\$12.50", "Quantity[$](25/2)")]
    [InlineData(@"5\text{ ft }3\text{ in}", "Sum(Quantity[ft](5),Quantity[in](3))")]
    [InlineData("5'3''", "Sum(Quantity[′](5),Quantity[″](3))")]
    [InlineData(@"12^\circ30'", "degrees(Sum(12,Div(30,60)))")]
    [InlineData(@"2\mathrm{rate}", "Mul(2,rate)")]
    [InlineData(@"3\text{ million}", "Quantity[million](3)", "annotation")]
    public void Units_stay_with_their_values(string latex, string tree, params string[] warnings) =>
        ShouldRead(latex, tree, warnings);
}
