using System.Text.Json.Nodes;

namespace Algebra.Cli.Tests.Robustness;

/// <summary>Inputs that are made to exhaust the stack, the memory or the time. The benchmarks time them.</summary>
internal static class HostileInputs
{
    private const int Many = 50_000;

    private static readonly string[] Operations =
    [
        "parse", "eval", "simplify", "expand", "factor", "diff", "integrate", "solve", "equiv", "check",
        "convert text", "convert asciimath", "convert mathml", "convert mathjson", "convert angourimath", "convert sympy",
        "render svg", "render png", "render pdf", "render json",
    ];

    public static Dictionary<string, Func<string>> All { get; } = new()
    {
        ["nested brackets"] = () => Nested("(", ")"),
        ["nested braces"] = () => Nested("{", "}"),
        ["nested fences"] = () => Nested(@"\left(", @"\right)"),
        ["nested fractions"] = () => Nested(@"\frac{1}{", "}"),
        ["nested roots"] = () => Repeat(@"\sqrt") + " x",
        ["nested exponents"] = () => Nested("x^{", "}"),
        ["nested subscripts"] = () => Nested("x_{", "}"),
        ["nested bars"] = () => Nested("|", "|"),
        ["nested functions"] = () => Repeat(@"\sin") + " x",
        ["fractions within the limit"] = () => Nested(@"\frac{1}{x+", "}", 90),
        ["sines within the limit"] = () => Nested(@"\sin(x+", ")", 90),
        ["tangents within the limit"] = () => Nested(@"\tan(x+", ")", 30),
        ["hyperbolic sines within the limit"] = () => Nested(@"\sinh(1+", ")", 30),
        ["bounds that double"] = () => Nested(@"\sum_{i,j=1}^{", "}i", 30),
        ["signs"] = () => Repeat("-") + "x",
        ["factorials"] = () => "3" + Repeat("!"),
        ["primes"] = () => "f" + Repeat("'") + "(x)",
        ["divisions"] = () => Repeat("x/") + "x",
        ["unmatched openers"] = () => Repeat("([{"),
        ["unmatched closers"] = () => Repeat(")]}"),
        ["unmatched bars"] = () => Repeat("|x+"),
        ["unknown commands"] = () => Repeat(@"\fraq "),
        ["a macro that doubles"] = () => @"\def\a#1{\a{#1#1}}\a{x}",
        ["macros that double"] = () => @"\def\a#1{#1+#1}" + Nested(@"\a{", "}", 40),
        ["an endless macro"] = () => @"\def\a{\a}\a",
        ["an endless definition"] = () => "h(x)+h(1)",
        ["definitions that double"] = () => Nested("g(", ")", 60),
        ["a tower of powers"] = () => "9^{9^{9^{9^9}}}",
        ["a giant power"] = () => "x=(1.0001)^{10^{12}}",
        ["a giant factorial"] = () => @"(10^{9})!+\binom{10^{9}}{10^{8}}",
        ["a giant sum"] = () => @"\sum_{k=1}^{10^{12}}\sin(k^2)+\sum_{k=1}^{10^6}\frac{1}{k}",
        ["a sum with many denominators"] = () => @"\sum_{k=1}^{60000}\frac{\sin kx}{k}",
        ["a maximum of many"] = () => $@"\max({Numbered("x+#", ", ", 8000)})",
        ["the limit of a derivative"] = () => @"\int_1^{\ln(-\infty)}\overline{\frac{d}{dx}a_1}\,dx",
        ["a giant product"] = () => @"\prod_{k=1}^{10^{7}}(x+k)",
        ["a giant expansion"] = () => "(a+b+c+d+x+y+1)^{200}",
        ["a giant degree"] = () => "x^{1000000}-x-1=0",
        ["a giant derivative"] = () => @"\frac{d^{5000}}{dx^{5000}}\tan(e^x)",
        ["a giant radicand"] = () => @"\sqrt{10^{20000}+7}+\sin(10^{20000})",
        ["a giant number"] = () => new string('7', 900_000),
        ["a giant exponent"] = () => "1e999999999",
        ["a giant rule"] = () => @"\rule{99999em}{99999em}",
        ["many large rules"] = () => Repeat(@"\rule{1000em}{1000em}", 20_000),
        ["a giant determinant"] = () => Table("vmatrix", 900, columns: 30, i => $"x_{{{i}}}"),
        ["a long sum"] = () => Repeat("x+", 499_000) + "x",
        ["a long product"] = () => Repeat("xy", 499_000),
        ["a long list"] = () => Repeat("1, ", 300_000) + "x",
        ["many variables"] = () => Numbered("x_{#}", "+", 80_000),
        ["many squares"] = () => Numbered("x_{#}^2", "+"),
        ["many reciprocals"] = () => Numbered(@"\frac{1}{x_{#}}", "+"),
        ["many sines"] = () => Numbered(@"\sin(#x)", "+"),
        ["many absolute values"] = () => Numbered("|x-#|", "+"),
        ["a product of many variables"] = () => Numbered("x_{#}", ""),
        ["a long exponent"] = () => $"e^{{{Numbered("x_{#}x", "+")}}}",
        ["a product of many factorials"] = () => $@"\frac{{{Numbered("(x+#)!", "", 6000)}}}{{x!}}",
        ["a ratio of many fractions"] = () => Numbered(@"\frac{1}{#}", ":"),
        ["many slow waves"] = () => Numbered(@"\sin(x/#)", "+", 15_000),
        ["many equations"] = () => Numbered("x_{#}=#", ","),
        ["a chain of equations"] = () => Numbered("x_{#}", "="),
        ["a chain of roundings"] = () => Numbered("#", @"\approx ", 20_000),
        ["logarithms that cancel"] = () => $"e^{{{Numbered(@"\ln x_{#}", "+", 20_000)}}}",
        ["a median of many roots"] = () => $@"\operatorname{{median}}({Numbered(@"\sqrt{#}", ",", 20_000)})",
        ["many cases"] = () => $@"\begin{{cases}}{Numbered("#&x<#", @"\\")}\end{{cases}}",
        ["a line of megabytes"] = () => Repeat("x+", 3_000_000),
    };

    /// <summary>A batch request for each operation.</summary>
    public static IEnumerable<(string Operation, string Request)> Requests(string input, double seconds)
    {
        var tex = All[input]();
        return Operations.Select(operation => (operation, new JsonObject
        {
            ["op"] = operation.Split(' ')[0],
            [operation.StartsWith("render", StringComparison.Ordinal) ? "format" : "to"] = operation.Split(' ')[^1],
            ["tex"] = tex,
            ["var"] = "x",
            ["other"] = "x+1",
            ["options"] =
                new JsonObject { ["seconds"] = seconds, ["definitions"] = new JsonArray("h(t)=h(t+1)+h(t+2)", "g(t)=t+t^t") },
        }.ToJsonString().Replace(@"\u002B", "+", StringComparison.Ordinal)));
    }

    public static string Table(string environment, int entries, int columns, Func<int, string> entry)
    {
        var rows = Enumerable.Range(0, entries).Select(entry).Chunk(columns).Select(row => string.Join('&', row));
        return $@"\begin{{{environment}}}{string.Join(@"\\", rows)}\end{{{environment}}}";
    }

    /// <summary>Copies of an item in which # counts from 1, or with a direction of -1 down to 1.</summary>
    public static string Numbered(string item, string separator, int count = Many, int direction = 1) => string.Join(
        separator, Enumerable.Range(1, count).OrderBy(i => direction * i).Select(i => item.Replace("#", $"{i}")));

    private static string Repeat(string text, int count = Many) => string.Concat(Enumerable.Repeat(text, count));

    private static string Nested(string open, string close, int depth = Many) => Repeat(open, depth) + "x" + Repeat(close, depth);
}
