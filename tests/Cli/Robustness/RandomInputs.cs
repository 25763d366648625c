using System.Text;

namespace Algebra.Cli.Tests.Robustness;

/// <summary>Seeded inputs for each parser: well-formed ones from a grammar, and those with random damage.</summary>
internal sealed class RandomInputs(int seed)
{
    private static readonly string[] Commands =
        [.. new LatexAlgebra().Commands.Select(command => command.Name[0] == '\\' ? command.Name + " " : $@"\begin{{{command.Name}}}")];

    private static readonly string[] Atoms =
        ["x", "x", "x", "y", "n", "0", "1", "2", "3", "-1", "12", "0.5", "e", "i", @"\pi ", @"\infty ", "a_1", @"\frac12", "10^{30}"];

    // Each @ is an operand.
    private static readonly string[] Forms =
    [
        "@+@", "@-@", "@+@", "@@", @"@\cdot @", "(@)", "(@)(@)", "{@}^{@}", "(@)^2", "(@)^{-1}", "@/@", @"\frac{@}{@}",
        @"\frac{@}{@}", @"\sqrt{@}", @"\sqrt[@]{@}", "|@|", "(@)!", @"\binom{@}{@}", @"\sin(@)", @"\cos @", @"\tan(@)",
        @"\arcsin(@)", @"\arctan(@)", @"\ln(@)", @"\log_{@}(@)", "e^{@}", @"\sinh(@)", @"\lfloor @\rfloor ", @"\max(@,@)",
        @"\gcd(@,@)", @"@\bmod @", @"@\pm @", "@=@", "@<@", @"@\ge @", @"@\ne @", "@, @", "(@,@)", "[@,@)", @"\{@,@\}",
        @"@\cup @", @"@\in @", @"@\land @", "@:@", @"\{x\mid @\}", @"\sum_{n=@}^{@}@", @"\prod_{n=1}^{4}@", @"\int @\,dx",
        @"\int_{@}^{@}@\,dx", @"\lim_{x\to @}@", "(@)'", @"\frac{d}{dx}@", @"\left.@\right|_{x=@}",
        @"\begin{cases}@&@>@\\@&\text{otherwise}\end{cases}", "f(@)", @"@\text{ cm}", @"\begin{pmatrix}@&@\\@&@\end{pmatrix}",
        @"\det @", @"\overline{@}", @"@^\circ ", @"@\%", @"\Gamma(@)", @"\left(@\right)",
    ];

    private static readonly string[] Debris =
    [
        "{", "}", "{", "}", "[", "]", "(", ")", "^", "_", "&", @"\\", "|", "$", "%", "#1", "'", ",", ".", ";", "~", " ", "\n",
        "\0", "\f", "\\", "\"", ":", "=", "-", "*", "2pt", "{red}", "{x}", "{}", "²", "√", "−", "é", "\u0301", "中", "א", "😀",
        "\uD800", "<b>", @"\def\a#1{#1#1}", @"\a", @"\end{matrix}", @"\right.", "1e9", "99999999999",
    ];

    private static readonly string[] Chemistry =
    [
        "H2O", "SO4^2-", "Na+", " + ", " -> ", " <=> ", "->[", "]", "[", "(aq)", "^{14}_{6}C", "(", ")", "-", "=", "#", "*", ".",
        " v", " ^", "$x$", "1/2", "0.5", " ", @"\bond{~}", "^", "_", "{", "}", "e-3", " kJ/mol", "//", "^{II}", @"\alpha ",
    ];

    private readonly Random _random = new(seed);

    public string Formula(int depth = 3) => depth == 0 || _random.Next(6) == 0
        ? Pick(Atoms)
        : string.Concat(Pick(Forms).Select(character => character == '@' ? Formula(depth - 1) : $"{character}"));

    public string CommandSoup() =>
        Join(() => _random.Next(5) switch { < 2 => Pick(Commands), 2 => $"{{{Formula(1)}}}", 3 => Pick(Atoms), _ => Pick(Debris) });

    public string Reaction() => $@"{(_random.Next(4) == 0 ? @"\pu" : @"\ce")}{{{Join(() => Pick(Chemistry))}}}";

    /// <summary>The text with up to three pieces cut, repeated, moved or put in.</summary>
    public string Damaged(string text)
    {
        var damaged = new StringBuilder(text);
        for (var edits = _random.Next(4); edits > 0; edits--)
        {
            var start = _random.Next(damaged.Length + 1);
            var length = _random.Next(Math.Min(8, damaged.Length - start + 1));
            _ = _random.Next(4) switch
            {
                0 => damaged.Remove(start, length),
                1 => damaged.Insert(_random.Next(damaged.Length + 1), damaged.ToString(start, length)),
                2 => damaged.Insert(start, Pick(Commands)),
                _ => damaged.Insert(start, Pick(Debris)),
            };
        }

        return damaged.ToString();
    }

    public T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];

    private string Join(Func<string> piece) => string.Concat(Enumerable.Range(0, _random.Next(1, 9)).Select(_ => piece()));
}
