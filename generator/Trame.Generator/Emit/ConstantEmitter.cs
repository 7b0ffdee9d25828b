using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit;

/// <summary>Writes the values that descriptors carry, for a file that has the aliases of <see cref="ShortNames"/>.</summary>
internal sealed class ConstantEmitter(ShortNames names)
{
    private const int BytesPerLine = 16;

    public static Fragment ByteString(string bytes)
    {
        Fragment content = CSharp.IsAscii(bytes) ? CSharp.Bytes(bytes) : Fragment.Collection(HexRows(bytes));
        return Fragment.Call("new Trame::ByteString", content);
    }

    /// <summary>A value that needs no descriptor.</summary>
    /// <param name="constant">The value.</param>
    /// <param name="system">What to write before a type of <c>System</c>, in a file that lacks the alias.</param>
    public static string Simple(Constant constant, string system = "System::") =>
        constant switch
        {
            NoneConstant => "null",
            NumberConstant number => CSharp.Decimal(number.Value),
            RealConstant real => real.Digits + "d",
            FlagConstant flag => CSharp.Bool(flag.Value),
            TextConstant text => CSharp.String(text.Value),
            DurationConstant duration => $"{system}TimeSpan.{FactoryOf(duration.Value)}",
            DateConstant date => $"new {system}DateOnly({DayOf(date.Value)})",
            TimeConstant time => $"new {system}TimeOnly({ArgumentsOf(time.SinceMidnight)})",
            DateTimeConstant moment => $"new {system}DateTime({ArgumentsOf(moment.Value)})",
            _ => throw new ArgumentOutOfRangeException(nameof(constant)),
        };

    public Fragment Write(Constant constant) =>
        constant switch
        {
            BytesConstant bytes => ByteString(bytes.Value),
            ListConstant list => Array(list.Elements),
            MemberConstant member => Member(member),
            MessageConstant message => Message(message),
            TypeConstant type => names.DescriptorOf(type.Type),
            _ => Simple(constant),
        };

    private static IEnumerable<string> HexRows(string bytes)
    {
        for (int start = 0; start < bytes.Length; start += BytesPerLine)
        {
            string row = bytes.Substring(start, Math.Min(BytesPerLine, bytes.Length - start));
            yield return CSharp.Commas(row.Select(CSharp.HexByte));
        }
    }

    private static string DayOf(DateTime moment) => $"{moment.Year}, {moment.Month}, {moment.Day}";

    private static string ClockOf(TimeSpan time) => $"{time.Hours}, {time.Minutes}, {time.Seconds}";

    private static bool IsWholeSeconds(long ticks) => ticks % TimeSpan.TicksPerSecond == 0;

    private static string FactoryOf(TimeSpan duration)
    {
        long milliseconds = Math.DivRem(duration.Ticks, TimeSpan.TicksPerMillisecond, out long rest);
        return rest == 0 ? $"FromMilliseconds({milliseconds})" : $"FromTicks({duration.Ticks})";
    }

    private static string ArgumentsOf(TimeSpan time) => IsWholeSeconds(time.Ticks) ? ClockOf(time) : $"ticks: {time.Ticks}";

    private static string ArgumentsOf(DateTime moment) =>
        IsWholeSeconds(moment.Ticks) ? $"{DayOf(moment)}, {ClockOf(moment.TimeOfDay)}" : $"ticks: {moment.Ticks}";

    private Fragment Message(MessageConstant message) =>
        Fragment.Call("new Descriptors::MessageValue", names.DescriptorOf(message.Type), Array(message.Values));

    private Fragment Member(MemberConstant constant)
    {
        EnumMemberModel? member = constant.Enum.Members.FirstOrDefault(member => member.Value == constant.Value);
        string type = names.Of(names.Names.Of(constant.Enum).Type);
        string value = member is null ? CSharp.Number(constant.Value) : $"(long){type}.{PublicNames.Member(member.Name)}";
        return Fragment.Call(names.DescriptorOf(constant.Enum) + ".Of", value);
    }

    private Fragment Array(Seq<Constant> elements) => "new object?[]" + Fragment.Braces(elements.Select(Write));
}
