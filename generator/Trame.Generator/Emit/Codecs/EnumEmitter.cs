using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes an enum, and the class that knows its members' bytes.</summary>
internal sealed class EnumEmitter(CodeWriter code, EnumModel type, EnumNames names)
{
    /// <summary>The compiler takes quadratic time over a switch, so an enum with more members than a byte has values uses tables.</summary>
    private const int LargestSwitch = 256;

    private const int BitsInSet = 64;

    private readonly TypeName _self = names.Type;

    private bool IsLong => type.Ref.Number?.NaturalMax > int.MaxValue;

    private bool UsesTables => type.Members.Count > LargestSwitch;

    /// <summary>Whether each member is the one byte that is its value, so that reading it is a cast.</summary>
    private bool IsByteValued => !type.Ref.IsAnyCase && type.Members.All(IsItsOwnByte);

    private string ComparedText => type.Ref.IsAnyCase ? $"{Known.Keywords}.InCapitals(text)" : "text";

    private IEnumerable<Spelling> Spellings =>
        type.Members.SelectMany(member => member.Spellings, (member, bytes) => new Spelling(bytes, member));

    public void Write()
    {
        string underlying = IsLong ? " : long" : "";
        code.Summary(Docs.Or(type.Doc, $"The {type.Ref.Name} enum."));
        code.Line(GeneratedCode.Attribute);
        code.Block($"public enum {_self.Name}{underlying}", WriteMembers);

        code.Gap();
        code.Line(GeneratedCode.Attribute);
        code.Block($"internal static class {names.Codec.Name}", WriteCodec);
    }

    private static bool IsItsOwnByte(EnumMemberModel member) =>
        member.Spellings.All(spelling => spelling.Length == 1) && member.Spellings[0][0] == member.Value;

    private string Name(EnumMemberModel member) => names.Member(member.Name);

    private string Compared(Spelling spelling) => CSharp.String(type.Ref.IsAnyCase ? ByteSet.InCapitals(spelling.Bytes) : spelling.Bytes);

    private void WriteMembers()
    {
        foreach (EnumMemberModel member in type.Members)
        {
            string written = member.Spellings.Count > 0 ? $", written {Printable.Bytes(member.Spellings[0])}" : "";
            code.Summary(Docs.Or(member.Doc, $"{member.Name}{written}."));
            code.Line($"{PublicNames.Member(member.Name)} = {CSharp.Number(member.Value)},");
        }
    }

    private void WriteCodec()
    {
        WriteIsDefined();
        if (!type.IsSpelled)
        {
            return;
        }

        WriteTryRead();
        string bytes = IsByteValued ? "(byte)value" : "Spell(value)";
        code.Gap();
        code.Line(Known.Inline);
        code.Line($"internal static int Write({Known.Buffer} destination, int at, {_self} value) =>");
        code.Line($"    {Known.Literals}.Write(destination, at, {bytes});");
        if (UsesTables)
        {
            WriteSpellingTables();
        }
        else
        {
            WriteSpellingSwitches();
        }
    }

    private void WriteIsDefined()
    {
        string header = $"internal static bool IsDefined({_self} value) =>";
        List<long> values = [.. type.Members.Select(member => member.Value).OrderBy(value => value)];
        if (UsesTables)
        {
            code.List("private static readonly long[] Values = [", values.Select(value => CSharp.Number(value)), "];");
            code.Line($"{header} global::System.Array.BinarySearch(Values, (long)value) >= 0;");
            return;
        }

        code.Line(Known.Inline);
        long lowest = values[0];
        if (IsLong || values.Any(value => value - lowest >= BitsInSet))
        {
            WriteSwitch($"{header} value", type.Members.Select(member => $"{Name(member)} => true"), otherwise: "false");
            return;
        }

        // One bit for each member: a test without a branch that depends on the data.
        ulong bits = values.Aggregate(0UL, (set, value) => set | (1UL << (int)(value % BitsInSet)));
        code.Line($"{header} {Known.Quick}.IsAmong((int)value, {CSharp.Number(lowest)}, {CSharp.ULong(bits)});");
    }

    private void WriteTryRead()
    {
        string header = $"internal static bool TryRead({Known.Bytes} source, ref int at, bool isFinal, out {_self} value)";
        code.Gap();
        if (IsByteValued)
        {
            code.Line(Known.Inline);
            code.Block(header, ReadByte);
        }
        else
        {
            code.Block(header, ReadSpellings);
        }
    }

    private void ReadByte()
    {
        code.If("unchecked((uint)at >= (uint)source.Length)", "value = default;", "return false;");
        code.Line($"value = ({_self})source[at];");
        code.If("IsDefined(value)", "at++;", "return true;");
        foreach (Spelling other in Spellings.Where(spelling => spelling.Bytes[0] != spelling.Member.Value))
        {
            code.If($"source[at] == {CSharp.Byte(other.Bytes[0])}", $"value = {Name(other.Member)};", "at++;", "return true;");
        }
        code.Line("return false;");
    }

    private void ReadSpellings()
    {
        // The longest first, since a shorter one may be its start.
        foreach (Spelling spelling in Spellings.OrderByDescending(spelling => spelling.Bytes.Length))
        {
            string isThere =
                $"{(type.Ref.IsAnyCase ? Known.Keywords : Known.Literals)}.Choose(source, ref at, isFinal, {CSharp.Bytes(spelling.Bytes)})";
            code.If(isThere, $"value = {Name(spelling.Member)};", "return true;");
        }

        code.Lines("value = default;", "return false;");
    }

    private void WriteSpellingSwitches()
    {
        IEnumerable<string> written = type.Members.Select(member => $"{Name(member)} => {CSharp.Bytes(member.Spellings[0])}");
        code.Gap();
        WriteSwitch($"internal static {Known.Bytes} Spell({_self} value) => value", written, otherwise: "default");

        IEnumerable<string> known = Spellings.Select(spelling => $"{Compared(spelling)} => true");
        code.Gap();
        WriteSwitch($"internal static bool IsSpelling(string text) => {ComparedText}", known, otherwise: "false");
    }

    /// <summary>So large an enum is one of text, whose values count from 0.</summary>
    private void WriteSpellingTables()
    {
        const string ToBytes = "global::System.Text.Encoding.Latin1.GetBytes";
        code.Gap();
        code.List("private static readonly string[] Texts = [", type.Members.Select(member => CSharp.String(member.Spellings[0])), "];");
        code.Line($"private static readonly byte[][] Bytes = global::System.Array.ConvertAll(Texts, {ToBytes});");
        code.Line($"internal static {Known.Bytes} Spell({_self} value) => Bytes[(int)value];");

        IEnumerable<string> known = Spellings.Select(Compared);
        code.Gap();
        code.List($"private static readonly {Known.Collections}.HashSet<string> Spellings = new(new[] {{", known, "});");
        code.Line($"internal static bool IsSpelling(string text) => Spellings.Contains({ComparedText});");
    }

    private void WriteSwitch(string header, IEnumerable<string> arms, string otherwise)
    {
        code.Block($"{header} switch", WriteArms, close: "};");

        void WriteArms()
        {
            foreach (string arm in arms)
            {
                code.Line(arm + ",");
            }

            code.Line($"_ => {otherwise},");
        }
    }

    private sealed record Spelling(string Bytes, EnumMemberModel Member);
}
