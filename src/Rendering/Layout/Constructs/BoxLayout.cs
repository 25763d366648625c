using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Phantoms, smashes, laps, raised boxes and rules.</summary>
internal static class BoxLayout
{
    public static Box Layout(BoxNode node, LayoutContext context)
    {
        var body = context.Layout(node.Body);
        var (span, width) = (node.Span, body.Width);
        return node.Kind switch
        {
            BoxKind.Phantom => new GroupBox("phantom", span, width) { Height = body.Height, Depth = body.Depth },
            BoxKind.HorizontalPhantom => new GroupBox("phantom", span, width),
            BoxKind.VerticalPhantom => new GroupBox("phantom", span, 0) { Height = body.Height, Depth = body.Depth },
            BoxKind.Smash => new GroupBox("smash", span, width, body) { Height = 0, Depth = 0 },
            BoxKind.SmashTop => new GroupBox("smash", span, width, body) { Height = 0 },
            BoxKind.SmashBottom => new GroupBox("smash", span, width, body) { Depth = 0 },
            BoxKind.LeftLap => new GroupBox("lap", span, 0, body.Move(-width)),
            BoxKind.RightLap => new GroupBox("lap", span, 0, body),
            BoxKind.CenterLap => new GroupBox("lap", span, 0, body.Center(0)),
            BoxKind.Centered => new GroupBox("centred", span, width, body.CenterOn(context.Axis)),
            BoxKind.Raised => new GroupBox("raised", span, width, body.Move(0, context.Length(node.Shift, span))),
            BoxKind.Reflected => new MirrorBox(span, body),
            _ => throw LayoutErrors.Misplaced(span),
        };
    }

    public static Box Rule(RuleNode node, LayoutContext context)
    {
        var rule = context.Rule(context.Length(node.Width, node.Span), context.Length(node.Height, node.Span), node.Span);
        return GroupBox.Around("raised", rule.Move(0, context.Length(node.Raise, node.Span)));
    }
}
