namespace Trame.Generator.Emit;

/// <summary>A piece of C# that stays on one line where it fits, and otherwise breaks from the outside in.</summary>
internal abstract class Fragment
{
    private const int NeverFits = CodeWriter.LineWidth + 1;

    private static readonly Brackets Round = new("(", ")", EndsWithComma: false);
    private static readonly Brackets Square = new("[", "]", EndsWithComma: true);
    private static readonly Brackets Curly = new(" { ", " }", EndsWithComma: true) { StandAlone = true };

    /// <summary>The columns that it takes on one line.</summary>
    protected abstract int Width { get; }

    /// <summary>The columns up to its first possible break, or null when it has none.</summary>
    protected abstract int? HeadWidth { get; }

    public static implicit operator Fragment(string text) => new Text(text);

    public static Fragment operator +(Fragment left, Fragment right) => new Pair(left, right);

    public static Fragment Call(string callee, params Fragment[] arguments) => callee + Bracket(Round, arguments);

    public static Fragment Call(string callee, IEnumerable<string> arguments) => Call(callee, Each(arguments));

    public static Fragment Collection(IEnumerable<Fragment> elements) => Bracket(Square, [.. elements]);

    public static Fragment Collection(IEnumerable<string> elements) => Collection(Each(elements));

    /// <summary>An object or array initializer, with the space before it.</summary>
    public static Fragment Braces(IEnumerable<Fragment> elements) => Bracket(Curly, [.. elements]);

    /// <summary>Parts with spaces between them or, where that is too long, each part after the first on an indented line.</summary>
    public static Fragment Spaced(params Fragment[] parts) => new SpacedParts(parts);

    /// <summary>The fragment on a line of its own, under a comment.</summary>
    public static Fragment Commented(string comment, Fragment fragment) =>
        new OwnLines(
            (code, trailing) =>
            {
                code.Comment(comment);
                fragment.WriteTo(code, trailing);
            }
        );

    public static Fragment Lambda(string header, IEnumerable<Fragment> statements) =>
        new OwnLines(
            (code, _) =>
            {
                code.Line(header);
                code.Enclose("{", () => code.Lines(statements), "}");
            }
        );

    /// <param name="code">Where it goes.</param>
    /// <param name="trailing">The columns that must fit after it on its last line.</param>
    public abstract void WriteTo(CodeWriter code, int trailing);

    private static Fragment[] Each(IEnumerable<string> texts) => [.. texts.Select(text => new Text(text))];

    private static Fragment Bracket(Brackets brackets, Fragment[] elements) =>
        elements.Length == 0 ? new Text(brackets.Open.TrimEnd() + brackets.Close) : new BracketedList(brackets, elements);

    private bool FitsIn(CodeWriter code, int trailing) => Width + trailing <= code.Room;

    private sealed record Brackets(string Open, string Close, bool EndsWithComma)
    {
        /// <summary>Whether the opening one takes a line of its own when the list breaks.</summary>
        public bool StandAlone { get; init; }
    }

    private sealed class Text(string text) : Fragment
    {
        protected override int Width => text.Length;

        protected override int? HeadWidth => null;

        public override void WriteTo(CodeWriter code, int trailing) => code.Append(text);

        public override string ToString() => text;
    }

    private sealed class Pair(Fragment left, Fragment right) : Fragment
    {
        protected override int Width { get; } = left.Width + right.Width;

        protected override int? HeadWidth { get; } = left.HeadWidth ?? (left.Width + right.HeadWidth);

        public override void WriteTo(CodeWriter code, int trailing)
        {
            left.WriteTo(code, right.HeadWidth ?? (right.Width + trailing));
            right.WriteTo(code, trailing);
        }

        public override string ToString() => $"{left}{right}";
    }

    private sealed class BracketedList(Brackets brackets, Fragment[] elements) : Fragment
    {
        private const string Separator = ", ";

        protected override int Width { get; } =
            brackets.Open.Length + elements.Sum(element => element.Width + Separator.Length) - Separator.Length + brackets.Close.Length;

        protected override int? HeadWidth => brackets.StandAlone ? 0 : brackets.Open.Length;

        public override void WriteTo(CodeWriter code, int trailing)
        {
            if (FitsIn(code, trailing))
            {
                code.Append(ToString());
                return;
            }

            if (brackets.StandAlone)
            {
                code.EndLine();
            }

            code.Enclose(brackets.Open.Trim(), () => WriteElements(code), brackets.Close.Trim());
        }

        public override string ToString() => brackets.Open + string.Join<Fragment>(Separator, elements) + brackets.Close;

        private void WriteElements(CodeWriter code)
        {
            for (int index = 0; index < elements.Length; index++)
            {
                bool takesComma = brackets.EndsWithComma || index < elements.Length - 1;
                code.Line(takesComma ? elements[index] + "," : elements[index]);
            }
        }
    }

    private sealed class SpacedParts(Fragment[] parts) : Fragment
    {
        protected override int Width { get; } = parts.Sum(part => part.Width) + parts.Length - 1;

        protected override int? HeadWidth => parts[0].HeadWidth ?? parts[0].Width;

        public override void WriteTo(CodeWriter code, int trailing)
        {
            if (FitsIn(code, trailing))
            {
                code.Append(ToString());
                return;
            }

            parts[0].WriteTo(code, trailing: 0);
            code.Indented(() =>
            {
                foreach (Fragment part in parts.Skip(1))
                {
                    code.EndLine();
                    part.WriteTo(code, trailing);
                }
            });
        }

        public override string ToString() => string.Join<Fragment>(" ", parts);
    }

    /// <summary>Takes several lines whatever the room, so every list around it breaks.</summary>
    private sealed class OwnLines(Action<CodeWriter, int> write) : Fragment
    {
        protected override int Width => NeverFits;

        protected override int? HeadWidth => 0;

        public override void WriteTo(CodeWriter code, int trailing)
        {
            code.EndLine();
            write(code, trailing);
        }
    }
}
