using Trame.Generator.Naming;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Emit.Codecs;

/// <summary>Writes an enum, and the class that knows its members' bytes.</summary>
internal sealed class EnumEmitter(CodeWriter code, EnumModel type, EnumNames names)
{
    /// <summary>The compiler takes quadratic time over a switch, so an enum with more members than a byte has values uses tables.</summary>
    private const int LargestSwitch = 256;

    private readonly string _self = names.FullName;

    /// <summary>Whether each member is the one byte that is its value, so that reading it is a cast.</summary>
    private bool IsByteValued =>
        type.Members.All(member => member.Spellings.All(spelling => spelling.Length == 1) && member.Spellings[0][0] == member.Value);

    private IEnumerable<(string Bytes, EnumMemberModel Member)> Spellings =>
        type.Members.SelectMany(member => member.Spellings.Select(bytes => (bytes, member)));

    public void Write()
    {
        code.Summary(type.Doc.Length > 0 ? type.Doc : $"The {type.Ref.Name} enum.");
        code.Block($"public enum {names.Identifier}{(type.Ref.Number?.NaturalMax > int.MaxValue ? " : long" : "")}", () =>
        {
            foreach (EnumMemberModel member in type.Members)
            {
                code.Summary(
                    member.Doc.Length > 0 ? member.Doc
                    : type.IsSpelled ? $"{member.Name}, written {Printable.Bytes(member.Spellings[0])}."
                    : $"{member.Name}."
                );
                code.Line($"{PublicNames.Member(member.Name)} = {CSharp.Number(member.Value)},");
            }
        });
        code.Method($"internal static class {names.CodecIdentifier}", () =>
        {
            WriteIsDefined();
            if (type.IsSpelled)
            {
                WriteSpelling();
            }
        });
    }

    private string Name(EnumMemberModel member) => names.Member(member.Name);

    private void WriteIsDefined()
    {
        long lowest = type.Members.Min(member => member.Value);
        if (type.Members.Count > LargestSwitch)
        {
            code.List(
                "private static readonly long[] Values = [",
                type.Members.Select(member => member.Value).OrderBy(value => value).Select(value => CSharp.Number(value)),
                "];"
            );
            code.Line($"internal static bool IsDefined({_self} value) => global::System.Array.BinarySearch(Values, (long)value) >= 0;");
            return;
        }

        code.Line(Known.Inline);
        if (type.Members.All(member => member.Value - lowest < 64))
        {
            // One bit for each member: a test without a branch that depends on the data.
            ulong bits = type.Members.Aggregate(0UL, (all, member) => all | (1UL << (int)(member.Value - lowest)));
            code.Line(
                $"internal static bool IsDefined({_self} value) => {Known.Binary}.IsInSet((long)value, {CSharp.Number(lowest)}, {CSharp.Hex(bits)}UL);"
            );
            return;
        }

        code.Block(
            $"internal static bool IsDefined({_self} value) => value switch",
            () => Arms(type.Members.Select(member => $"{Name(member)} => true"), "false"),
            "};"
        );
    }

    private void WriteSpelling()
    {
        code.Gap();
        if (IsByteValued)
        {
            code.Line(Known.Inline);
        }

        code.Block(
            $"internal static bool TryRead({Known.Bytes} source, ref int at, bool isFinal, out {_self} value)",
            IsByteValued ? ReadByte : ReadSpellings
        );
        code.Gap();
        code.Line($"internal static int Write({Known.Buffer} destination, int at, {_self} value) =>");
        code.Line(
            IsByteValued
                ? $"    {Known.Literals}.Write(destination, at, (byte)value);"
                : $"    {Known.Literals}.Write(destination, at, Spell(value));"
        );
        if (type.Members.Count > LargestSwitch)
        {
            WriteTables();
        }
        else
        {
            WriteSwitches();
        }
    }

    private void WriteSwitches()
    {
        code.Gap();
        code.Block(
            $"internal static {Known.Bytes} Spell({_self} value) => value switch",
            () => Arms(type.Members.Select(member => $"{Name(member)} => {CSharp.Bytes(member.Spellings[0])}"), "default"),
            "};"
        );
        code.Gap();
        code.Block(
            "internal static bool IsSpelling(string text) => text switch",
            () => Arms(Spellings.Select(spelling => $"{CSharp.String(spelling.Bytes)} => true"), "false"),
            "};"
        );
    }

    /// <summary>So large an enum is one of text, whose values count from 0.</summary>
    private void WriteTables()
    {
        code.Gap();
        code.List("private static readonly string[] Texts = [", type.Members.Select(member => CSharp.String(member.Spellings[0])), "];");
        code.Line(
            "private static readonly byte[][] Bytes = global::System.Array.ConvertAll(Texts, global::System.Text.Encoding.Latin1.GetBytes);"
        );
        code.Line($"internal static {Known.Bytes} Spell({_self} value) => Bytes[(int)value];");
        code.Gap();
        code.List(
            $"private static readonly {Known.Collections}.HashSet<string> Spellings = new(new[] {{",
            Spellings.Select(spelling => CSharp.String(spelling.Bytes)),
            "});"
        );
        code.Line("internal static bool IsSpelling(string text) => Spellings.Contains(text);");
    }

    private void ReadByte()
    {
        code.If("unchecked((uint)at >= (uint)source.Length)", "value = default;", "return false;");
        code.Line($"value = ({_self})source[at];");
        foreach ((string bytes, EnumMemberModel member) in Spellings.Where(spelling => spelling.Bytes[0] != spelling.Member.Value))
        {
            code.Line($"value = source[at] == {CSharp.Byte(bytes[0])} ? {Name(member)} : value;");
        }

        code.If("!IsDefined(value)", "return false;");
        code.Line("at++;");
        code.Line("return true;");
    }

    private void ReadSpellings()
    {
        foreach ((string bytes, EnumMemberModel member) in Spellings.OrderByDescending(spelling => spelling.Bytes.Length))
        {
            code.If($"{Known.Literals}.Choose(source, ref at, isFinal, {CSharp.Bytes(bytes)})", $"value = {Name(member)};", "return true;");
        }

        code.Line("value = default;");
        code.Line("return false;");
    }

    private void Arms(IEnumerable<string> arms, string otherwise)
    {
        foreach (string arm in arms.Append($"_ => {otherwise}"))
        {
            code.Line(arm + ",");
        }
    }
}
