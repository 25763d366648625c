namespace Algebra.Rendering;

/// <summary>How a glyph grows: ready-made sizes, then an assembly of parts.</summary>
/// <param name="Sizes">The glyph itself and its larger variants, from the smallest.</param>
/// <param name="Parts">The parts from the bottom or the left; empty when there is no assembly.</param>
internal sealed record GlyphConstruction(Glyph[] Sizes, GlyphPart[] Parts);

/// <summary>One part of an assembly, in em. An extender is repeated as often as needed.</summary>
internal readonly record struct GlyphPart(Glyph Glyph, float StartConnector, float EndConnector, float Advance, bool IsExtender);
