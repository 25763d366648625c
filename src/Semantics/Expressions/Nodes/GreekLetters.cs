namespace Algebra.Semantics.Expressions;

/// <summary>The letters that LaTeX spells as a command: the Greek ones, and a few such as ℓ and ℏ.</summary>
internal static class GreekLetters
{
    private const string Characters = "αβγδϵεζηθϑικϰλμνξοπϖρϱσςτυϕφχψωΓΔΘΛΞΠΣΥΦΨΩℓℏℵ";

    private static readonly string[] Names =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "varepsilon", "zeta", "eta", "theta", "vartheta", "iota", "kappa",
        "varkappa", "lambda", "mu", "nu", "xi", "omicron", "pi", "varpi", "rho", "varrho", "sigma", "varsigma", "tau",
        "upsilon", "phi", "varphi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon",
        "Phi", "Psi", "Omega", "ell", "hbar", "aleph",
    ];

    public static bool IsName(string name) => CharacterOf(name) is not null;

    public static char? CharacterOf(string name) =>
        name.Length > 1 && Array.IndexOf(Names, name) is >= 0 and var index ? Characters[index] : null;

    public static string? NameOf(char letter) =>
        Characters.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? Names[index] : null;

    /// <summary>Turns <c>α</c> into <c>alpha</c>, and leaves any other stem as it is.</summary>
    public static string Normalize(string stem) => stem.Length == 1 ? NameOf(stem[0]) ?? stem : stem;
}
