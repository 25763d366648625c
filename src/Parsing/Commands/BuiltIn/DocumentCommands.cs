using System.Text;
using static Algebra.Parsing.ArgumentKind;
using static Algebra.Parsing.CommandSpec;

namespace Algebra.Parsing;

/// <summary>What ties a formula to its document or editor: tags, labels, links, images and empty slots.</summary>
internal static class DocumentCommands
{
    public static CommandSpec[] Declare() =>
    [
        InAnyMode(@"\tag", [Star, Text], BuildTag, Packages.AmsMath),
        InAnyMode(@"\notag", [], BuildNoTag) with { Aliases = [@"\nonumber"] },

        // These speak to the document around the formula, and LaTeX draws nothing for them either.
        InAnyMode(@"\label", [Raw], call => call.Nothing),
        InAnyMode(@"\require", [Raw], call => call.Nothing) with { IsForeign = true },
        InAnyMode(@"\message", [Raw], call => call.Nothing) with { Aliases = [@"\show"], IsForeign = true },
        Markup(@"\href", MarkupKind.Link) with { Package = Packages.Hyperref },
        Markup(@"\class", MarkupKind.Class) with { Aliases = [@"\htmlClass"] },
        Markup(@"\cssId", MarkupKind.Id) with { Aliases = [@"\htmlId"] },
        Markup(@"\htmlStyle", MarkupKind.Style) with { Aliases = [@"\style"] },
        Markup(@"\htmlData", MarkupKind.Data),
        InAnyMode(@"\url", [Raw], BuildUrl, Packages.Hyperref),
        InAnyMode(@"\includegraphics", [Optional | Raw, Raw], BuildImage, Packages.Graphics),
        Primitive(@"\placeholder", [Optional | Raw, Optional | Raw, ArgumentKind.Math], BuildSlot) with { IsForeign = true },
    ];

    private static SyntaxNode BuildTag(CommandCall call)
    {
        if (call.Context.Tag is not null)
            return call.Error(SyntaxCodes.Misplaced, @"An equation has one \tag.");
        call.Context.Tag = new TagNode(call.Span, call.Text(1), hasParentheses: !call.Has(0));
        return call.Nothing;
    }

    private static RowNode BuildNoTag(CommandCall call)
    {
        call.Context.IsUnnumbered = true;
        return call.Nothing;
    }

    private static SyntaxNode BuildSlot(CommandCall call) =>
        call.Node(2) is RowNode { Items: [] } ? new PlaceholderNode(call.Span) : call.Node(2);

    private static CommandSpec Markup(string name, MarkupKind kind)
    {
        return InAnyMode(name, [Raw, Content], Build) with { IsForeign = true };

        SyntaxNode Build(CommandCall call) => new MarkupNode(call.Span, name, kind, Unescape(call.Raw(0)), call.Content(1));
    }

    private static MarkupNode BuildUrl(CommandCall call)
    {
        var address = Unescape(call.Raw(0));
        return new(call.Span, @"\href", MarkupKind.Link, address, TextCommands.Literal(call.Span, address));
    }

    private static SyntaxNode BuildImage(CommandCall call)
    {
        var options = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var option in call.Raw(0).Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (option.Split('=', 2, StringSplitOptions.TrimEntries)
                is not [("alt" or "width" or "height" or "totalheight") and var key, var value])
            {
                return call.Error(
                    SyntaxCodes.InvalidArgument, @"The options of \includegraphics are width, height, totalheight and alt.");
            }

            options[key] = value is ['{', .. var inner, '}'] ? inner : value;
        }

        var (arguments, span) = (new ArgumentParser(call.Context, call.Token), call.Span);
        return new ImageNode(span, Unescape(call.Raw(1)))
        {
            AlternativeText = options.GetValueOrDefault("alt"),
            Width = Size("width"),
            Height = Size("height"),
            TotalHeight = Size("totalheight"),
        };

        // A bare number counts big points, as in graphicx.
        TexLength? Size(string key) =>
            options.TryGetValue(key, out var text)
                ? arguments.ToLength(text is [.., >= '0' and <= '9'] ? text + "bp" : text, span).Value
                : null;
    }

    private static string Unescape(string raw)
    {
        var text = new StringBuilder();
        for (var i = 0; i < raw.Length; i++)
        {
            var isEscape = raw[i] == '\\' && i + 1 < raw.Length && "#$%&~_^{}".Contains(raw[i + 1], StringComparison.Ordinal);
            text.Append(raw[isEscape ? ++i : i]);
        }

        return text.ToString();
    }
}
