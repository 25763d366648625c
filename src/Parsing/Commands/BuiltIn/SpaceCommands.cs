using static Algebra.Parsing.CommandSpec;

namespace Algebra.Parsing;

/// <summary>Spaces, line breaks and rules.</summary>
internal static class SpaceCommands
{
    private const double WordSpace = 0.333;

    public static CommandSpec[] Declare() =>
    [
        Space(@"\,", 3, LengthUnit.Mu, @"\thinspace"),
        Space(@"\:", 4, LengthUnit.Mu, @"\>", @"\medspace"),
        Space(@"\;", 5, LengthUnit.Mu, @"\thickspace"),
        Space(@"\!", -3, LengthUnit.Mu, @"\negthinspace"),
        Space(@"\negmedspace", -4, LengthUnit.Mu) with { Package = Packages.AmsMath },
        Space(@"\negthickspace", -5, LengthUnit.Mu) with { Package = Packages.AmsMath },
        Space(@"\hfill", 0, LengthUnit.Em, @"\hfil"),
        Space(@"\enspace", 0.5, LengthUnit.Em),
        Space(@"\quad", 1, LengthUnit.Em),
        Space(@"\qquad", 2, LengthUnit.Em),
        Space(@"\ ", WordSpace, LengthUnit.Em, @"\space") with { InText = TextSymbols.DeclareCharacter(@"\ ", " ") },
        Space("~", WordSpace, LengthUnit.Em, @"\nobreakspace") with { InText = TextSymbols.DeclareCharacter("~", "\u00A0") },
        InAnyMode(@"\kern", [ArgumentKind.Length], call => new SpaceNode(call.Span, @"\kern", call.Length(0))),
        InAnyMode(@"\mkern", [ArgumentKind.Length], BuildMathKern) with { Aliases = [@"\mskip", @"\mspace"] },
        InAnyMode(@"\hspace", [ArgumentKind.Star, ArgumentKind.Length], BuildSkip) with { Aliases = [@"\hskip"] },
        InAnyMode(@"\\", [], BuildLineEnd) with { Role = CommandRole.RowEnd, Aliases = [@"\newline", @"\cr"] },
        Hint(@"\allowbreak", BreakKind.Allowed) with { Aliases = [@"\-"] },
        Hint(@"\nobreak", BreakKind.Forbidden),
        InAnyMode(
            @"\rule",
            [ArgumentKind.Optional | ArgumentKind.Length, ArgumentKind.Length, ArgumentKind.Length],
            call => new RuleNode(call.Span, call.Length(1), call.Length(2), call.Length(0))),
    ];

    private static CommandSpec Space(string name, double width, LengthUnit unit, params ImmutableArray<string> aliases) =>
        InAnyMode(name, [], call => new SpaceNode(call.Span, name, new TexLength(width, unit))) with { Aliases = aliases };

    private static CommandSpec Hint(string name, BreakKind kind) =>
        InAnyMode(name, [], call => new BreakNode(call.Span, name, kind));

    private static SpaceNode BuildSkip(CommandCall call) => new(call.Span, @"\hspace", call.Length(1));

    // TeX takes only mu after \mkern, so any other length is written back as a \kern.
    private static SpaceNode BuildMathKern(CommandCall call) =>
        new(call.Span, call.Length(0).Unit == LengthUnit.Mu ? @"\mkern" : @"\kern", call.Length(0));

    private static BreakNode BuildLineEnd(CommandCall call)
    {
        SourceAccidents.CheckDoubledBackslash(call.Token, call.Commands, call.Context.Log);
        var gap = new ArgumentParser(call.Context, call.Token).TakeGap();
        return new(call.Span.Cover(call.Context.Tokens.Last), @"\\", BreakKind.Forced, gap);
    }
}
