namespace Algebra.Parsing;

/// <summary>The names of the LaTeX packages that several commands need.</summary>
internal static class Packages
{
    public const string AmsMath = "amsmath";
    public const string AmsSymbols = "amssymb";
    public const string Cancel = "cancel";
    public const string Color = "color";
    public const string ColorTable = "colortbl";
    public const string Graphics = "graphicx";
    public const string Hyperref = "hyperref";
    public const string MathTools = "mathtools";
    public const string UnicodeMath = "unicode-math";
}
