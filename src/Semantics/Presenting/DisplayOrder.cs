namespace Algebra.Semantics;

/// <summary>The order in which a textbook writes terms and factors.</summary>
internal static class DisplayOrder
{
    /// <summary>Falling degree, then the alphabet; constants last, and the imaginary part after the real one.</summary>
    public static List<Expr> Terms(ImmutableArray<Expr> terms)
    {
        var sorted = terms.Select(term => (Term: term, Key: new TermKey(term))).ToList();
        sorted.Sort(static (left, right) =>
            left.Key.CompareTo(right.Key) is not 0 and var order ? order : ExprOrder.Compare(left.Term.WithoutCoefficient, right.Term.WithoutCoefficient));

        // 1-x reads better than -x+1.
        if (sorted is [var first, { Key.IsImaginary: false } second] && first.Term.Coefficient.Sign < 0 && second.Term.Coefficient.Sign > 0)
            sorted.Reverse();
        return sorted.ConvertAll(item => item.Term);
    }

    /// <summary>Where a factor stands: 2πx(x+1)eˣ√x sin x.</summary>
    public static int Rank(Expr factor) => factor switch
    {
        Approximation or Power { Base: Number, Exponent: Number } => 0,
        _ => factor.AsPower switch
        {
            (Constant { Kind: ConstantKind.Pi }, _) => 1,
            (Constant { Kind: ConstantKind.ImaginaryUnit }, _) => 2,
            (Constant, Number) => 3,
            (Symbol or IndexedSymbol, _) => 4,
            (Number or Constant, _) => 6,
            (Sum or Product or Power, _) => 5,
            (Call { Function.Fixity: not Fixity.Named }, _) => 5,
            (Call, _) => 8,
            _ => 9,
        },
    };

    /// <summary>The rank of a radical sign, between exponentials and named functions.</summary>
    public static int RadicalRank => 7;

    private readonly struct TermKey
    {
        private readonly (string Name, double Exponent)[] _powers;
        private readonly double _degree;
        private readonly bool _isConstant;

        public TermKey(Expr term)
        {
            var powers = new List<(string Name, double Exponent)>();
            foreach (var factor in term.Factors)
            {
                if (factor.AsPower is (Symbol symbol, Number exponent))
                {
                    powers.Add((symbol.Name, exponent.Value.ToDouble()));
                    _degree += powers[^1].Exponent;
                }

                IsImaginary |= factor == Canonical.I;
            }

            _powers = [.. powers];
            _isConstant = term.SymbolMask == 0;
        }

        public bool IsImaginary { get; }

        public int CompareTo(TermKey other)
        {
            if (IsImaginary != other.IsImaginary)
                return IsImaginary.CompareTo(other.IsImaginary);
            if (_degree != other._degree)
                return other._degree.CompareTo(_degree);
            if (_isConstant != other._isConstant)
                return _isConstant.CompareTo(other._isConstant);

            for (var i = 0; i < _powers.Length && i < other._powers.Length; i++)
            {
                if (string.CompareOrdinal(_powers[i].Name, other._powers[i].Name) is not 0 and var order)
                    return order;
                if (_powers[i].Exponent != other._powers[i].Exponent)
                    return other._powers[i].Exponent.CompareTo(_powers[i].Exponent);
            }

            return _powers.Length - other._powers.Length;
        }
    }
}
