using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>The measures of an interval that quadrature needs.</summary>
internal static class EnclosureMeasures
{
    extension(Enclosure range)
    {
        public bool IsBounded => double.IsFinite(range.Upper - range.Lower) && !range.IsEmpty;

        public double Middle => range.Lower / 2 + range.Upper / 2;

        /// <summary>Half the width, which is infinite unless it is bounded.</summary>
        public double Radius => range.IsBounded ? (range.Upper - range.Lower) / 2 : double.PositiveInfinity;

        public double Magnitude => Math.Max(Math.Abs(range.Lower), Math.Abs(range.Upper));

        public static Enclosure Exactly(double value) => new(value, value);

        public static Enclosure Symmetric(double radius) => new(-radius, radius);
    }
}
