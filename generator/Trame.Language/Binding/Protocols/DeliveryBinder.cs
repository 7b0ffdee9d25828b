using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds a spec's <c>delivery</c>.</summary>
internal sealed class DeliveryBinder(Module module, CarrierModel? requests, CarrierModel? answers)
{
    private const int UsualSendings = 3;
    private const int MostSendings = 100;

    private readonly ConstantReader _constants = module.Constants;
    private readonly BlockFields _blocks = new(module, [.. new[] { requests, answers }.OfType<CarrierModel>().Distinct()]);

    /// <param name="hasCustomProcedure">Whether the spec says that C# carries its commands.</param>
    /// <param name="areCarriersKnown">False if a mistake may hide one.</param>
    /// <returns>Null if the spec has none.</returns>
    public DeliveryModel? Bind(bool hasCustomProcedure, bool areCarriersKnown)
    {
        List<DeliveryDeclaration> declared = [.. module.All<DeliveryDeclaration>()];
        if (declared is not [var syntax, ..])
        {
            return null;
        }

        foreach (DeliveryDeclaration repeated in declared.Skip(1))
        {
            module.Reporter.Report(
                DiagnosticKinds.Duplicate,
                repeated.Name.Span,
                $"The delivery is already declared at {syntax.Name.Span.Citation}."
            );
        }

        if (hasCustomProcedure)
        {
            Report(syntax.Name.Span, "A spec has a delivery or a procedure in C#, and not both.");
        }
        else if (requests is null && areCarriersKnown)
        {
            Report(syntax.Name.Span, $"Say which frame is the block: option {Transport.RequestCarrierOption} = Block.field;");
        }

        var lines = new OptionReader(syntax.Lines.Select(line => line.Rule), _constants);
        DeliveryModel delivery = Bind(syntax, lines);
        lines.Finish("a delivery");
        CheckSignals(delivery, syntax.Name.Span);
        return delivery;
    }

    private DeliveryModel Bind(DeliveryDeclaration syntax, OptionReader lines)
    {
        if (lines["ack"] is null && !module.Unknown.IsExcused("ack", NameReach.Local))
        {
            Report(syntax.Name.Span, "Say what acknowledges a block, as in: ack = ACK;");
        }

        TypeRef? bidFrame = BidFrame(lines["bid"]);
        string? number = _blocks.BindNumber(lines["number"]);
        return new DeliveryModel(Signal(lines["ack"]), lines.Integer("sendings", 1, MostSendings) ?? UsualSendings)
        {
            Nak = Signal(lines["nak"]),
            Bid = bidFrame is null ? Signal(lines["bid"]) : default,
            BidFrame = bidFrame,
            Release = Signal(lines["release"]),
            Timeout = Time(lines["timeout"]),
            Pause = Time(lines["pause"]),
            Number = number,
            First = _blocks.BindFirst(lines["first"], number, isNumbered: lines["number"] is not null),
            End = _blocks.BindEnd(lines["more"]),
            Answers = lines.Word("answers", "own_transfer", "same_transfer", "unacknowledged") switch
            {
                "same_transfer" => AnswerDelivery.SameTransfer,
                "unacknowledged" => AnswerDelivery.Unacknowledged,
                _ => AnswerDelivery.OwnTransfer,
            },
            Clauses = Clauses(syntax).ToSeq(),
        };
    }

    private IEnumerable<(string Line, string Clause)> Clauses(DeliveryDeclaration syntax)
    {
        IEnumerable<(string Name, IReadOnlyList<NamedValue> Options)> citing = syntax.Lines.Select(line =>
            (line.Rule.Name.Text, line.Options)
        );
        foreach ((string name, IReadOnlyList<NamedValue> options) in citing.Prepend(("", syntax.Options)))
        {
            if (OptionReader.OnlyClause(options, _constants, "a delivery") is { } clause)
            {
                yield return (name, clause);
            }
        }
    }

    private TypeRef? BidFrame(Expression? value)
    {
        if (value is not NameExpression name || !module.Types.Knows(name.Name) || _constants.IsConstant(name.Name))
        {
            return null;
        }

        TypeModel? frame = module.Types.FindMessage(name.Token)?.Model;
        if (frame is { Layout: not Layout.Frame })
        {
            Report(name.Span, "A bid is bytes, or a frame.");
        }

        return frame?.Ref;
    }

    private Seq<string> Signal(Expression? value)
    {
        List<string> spellings = (value is null ? null : _constants.Spellings(value)) ?? [];
        if (value is not null && spellings.Contains(""))
        {
            _constants.Refuse(value, "at least one byte");
        }

        return spellings.Where(spelling => spelling.Length > 0).ToSeq();
    }

    private TimeSpan? Time(Expression? value)
    {
        TimeSpan? time = value is null ? null : _constants.Duration(value);
        if (value is not null && time < TimeSpan.FromMilliseconds(1))
        {
            _constants.Refuse(value, "at least 1ms");
        }

        return time;
    }

    private void CheckSignals(DeliveryModel delivery, SourceSpan place)
    {
        if (delivery.Ack.Intersect(delivery.Nak).Any() || delivery.Bid.Intersect(delivery.Release).Any())
        {
            Report(place, "'ack' and 'nak' must differ, and so must 'bid' and 'release'.");
        }
        else if (_blocks.StartsLike([.. delivery.Bid, .. delivery.Release, .. delivery.Ack, .. delivery.Nak]))
        {
            Report(
                place,
                "A block can start as one of these signals does, so a receiver could not tell them apart. Start it with fixed bytes."
            );
        }
    }

    private void Report(SourceSpan place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place, message);
}
