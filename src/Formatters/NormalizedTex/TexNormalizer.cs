using Algebra.Parsing;
using Algebra.Parsing.Chemistry;

namespace Algebra.Formatters;

/// <summary>Gives the normal form of a formula, which stands on its own, and the packages that this form needs.</summary>
internal static class TexNormalizer
{
    private static readonly Limits Unbounded =
        new() { MaxLength = int.MaxValue, MaxTokens = int.MaxValue, MaxNesting = int.MaxValue };

    public static (string Text, ImmutableArray<string> Packages) Normalize(RowNode root, SyntaxSettings settings)
    {
        // The normal form is read back, without macros, because it may need other packages than what was written.
        settings = settings with { Macros = null, Limits = Unbounded };
        var writer = new TexWriter(settings, expandsComposites: false).Items(root);
        var text = writer.Output.Text.ToString();
        var normal = SyntaxParser.Parse(text, settings);

        // An argument such as that of \ce is copied, unless it holds a macro or a command that nothing has checked.
        var commands = writer.RawArguments.SelectMany(CommandsIn).Except(Mhchem.InnerCommands)
            .Select(name => settings.Commands.Find(name)).ToList();
        if (commands.Count > 0 && Expand(root, settings) is var expanded
            && (commands.Contains(null) || normal.HasErrors || Expand(normal.Root, settings) != expanded))
        {
            return (expanded, [.. SyntaxParser.Parse(expanded, settings).Packages]);
        }

        return (text, [.. normal.Packages.Union(commands.Select(command => command!.Package).OfType<string>())]);
    }

    private static string Expand(RowNode root, SyntaxSettings settings) =>
        new TexWriter(settings, expandsComposites: true).Items(root).Output.Text.ToString();

    private static IEnumerable<string> CommandsIn(string latex) =>
        LatexTokenizer.DecimalPoint.ToTokens(latex).Where(token => token.IsControlWord).Select(token => token.ToString());
}
