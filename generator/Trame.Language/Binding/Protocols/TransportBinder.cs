using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding.Protocols;

/// <summary>Binds the options that say how requests and answers travel.</summary>
internal sealed class TransportBinder(Module module, Seq<SettingModel> settings)
{
    public Transport Bind()
    {
        var watch = new ErrorWatch(module.Reporter);
        bool hasCustomProcedure = module.Options.Flag(Transport.CustomProcedureOption);
        bool mayHaveCustomProcedure = hasCustomProcedure || watch.SawError || MayBeHidden(Transport.CustomProcedureOption);

        Expression? requestCarrier = module.Options[Transport.RequestCarrierOption];
        Expression? answerCarrier = module.Options[Transport.AnswerCarrierOption];
        var carriers = new ErrorWatch(module.Reporter);
        CarrierModel? requests = Carrier(requestCarrier);
        CarrierModel? answers = Carrier(answerCarrier);
        bool areCarriersKnown = !carriers.SawError && !MayBeHidden(Transport.RequestCarrierOption);
        DeliveryModel? delivery = new DeliveryBinder(module, requests, answers).Bind(hasCustomProcedure, areCarriersKnown);

        // The procedure fills a request's carrier from the settings. Under a delivery it has the device's side too.
        if (!mayHaveCustomProcedure && !carriers.SawError && !MayBeHidden("delivery"))
        {
            CheckFilled(requests, requestCarrier, delivery);
            CheckFilled(delivery is null ? null : answers, answerCarrier, delivery);
            CheckBidFilled(delivery);
        }

        return new Transport(hasCustomProcedure, requests, answers)
        {
            Delivery = delivery,
            Addressing = Addressing([requests?.Frame, answers?.Frame, delivery?.BidFrame]),
            RequestsTravelAlone = !mayHaveCustomProcedure && requestCarrier is null && !MayBeHidden(Transport.RequestCarrierOption),
            AnswersTravelAlone = !mayHaveCustomProcedure && answerCarrier is null && !MayBeHidden(Transport.AnswerCarrierOption),
            NeedsSpelledOutcomes = !mayHaveCustomProcedure,
        };
    }

    private static bool Fits(SettingModel setting, Codec codec) =>
        codec switch
        {
            _ when setting.Kind == SettingKind.Broken => true,
            NumberCodec => setting.Kind == SettingKind.Number,
            TextCodec { IsBytes: false } => setting.Kind == SettingKind.Text,
            EnumCodec member => setting.Enum == member.Enum,
            MessageCodec message => setting.Message == message.Type,
            _ => false,
        };

    private bool MayBeHidden(string name) => module.Unknown.IsExcused(name, NameReach.Spec);

    private CarrierModel? Carrier(Expression? value)
    {
        if (value is null)
        {
            return null;
        }

        if (value is not MemberExpression { Target: NameExpression type, Member: var name })
        {
            module.Reporter.Report(DiagnosticKinds.BadValue, value.Span, "Expected a frame and one of its fields, as in Block.data.");
            return null;
        }

        if (module.Types.FindMessage(type.Token)?.Model is not { } frame)
        {
            return null;
        }

        module.Index.UseField(name.Span, frame.Ref, name.Text);
        if (frame.Layout != Layout.Frame || !CanCarry(frame, name.Text))
        {
            Report(value, "A carrier is a frame's field of text, bytes or a message that is always there.");
        }

        return new CarrierModel(frame.Ref, name.Text);
    }

    private bool CanCarry(TypeModel frame, string name)
    {
        Field? carrying = frame.Fields.FirstOrDefault(field => field.Name == name);
        if (carrying is null)
        {
            return module.Symbols[frame.Ref].IsBroken && module.Unknown.IsExcused(name, NameReach.Local);
        }

        return carrying is { Presence: Presence.Required, Codec: TextCodec { Encoding: null } or MessageCodec or BrokenCodec };
    }

    private Seq<SettingModel> Addressing(IEnumerable<TypeRef?> frames)
    {
        HashSet<string> fields =
        [
            .. frames.OfType<TypeRef>().SelectMany(frame => module.Symbols[frame].Model.Fields).Select(field => field.Name),
        ];
        return settings.Where(setting => fields.Contains(setting.Name)).ToSeq();
    }

    private void CheckFilled(CarrierModel? carrier, Expression? option, DeliveryModel? delivery)
    {
        if (carrier is null || option is null)
        {
            return;
        }

        TypeModel frame = module.Symbols[carrier.Frame].Model;
        string?[] given = [carrier.Field, delivery?.Number, delivery?.End?.Field];
        List<Field> others = [.. frame.Fields.Where(field => !given.Contains(field.Name))];
        if (delivery is not null && frame.Fields.Any(module.Symbols.HoldsSequence))
        {
            Report(option, Transport.NoSequenceInDelivery);
        }
        else if (others.Find(field => !field.IsSequence && module.Symbols.HoldsSequence(field)) is { } header)
        {
            Report(option, $"A carrier's sequence number is a field of its own, and not one inside '{header.Name}'.");
        }
        else
        {
            CheckFilled(frame, others.Where(field => !field.IsSequence), option.Span);
        }
    }

    private void CheckBidFilled(DeliveryModel? delivery)
    {
        if (delivery?.BidFrame is { } bid)
        {
            TypeModel frame = module.Symbols[bid].Model;
            CheckFilled(frame, frame.Fields, module.All<DeliveryDeclaration>().First().Name.Span);
        }
    }

    private void CheckFilled(TypeModel frame, IEnumerable<Field> fields, SourceSpan place)
    {
        if (fields.FirstOrDefault(field => field.Presence == Presence.Required && !HasSetting(field)) is { } unfilled)
        {
            string message = $"Nothing gives '{unfilled.Name}' of {frame.Ref.Name} its value. Declare a setting of that name and type.";
            module.Reporter.Report(DiagnosticKinds.BadCommand, place, message);
        }
    }

    private bool HasSetting(Field field) =>
        field.Codec is BrokenCodec
        || MayBeHidden(field.Name)
        || settings.Any(setting => setting.Name == field.Name && Fits(setting, field.Codec));

    private void Report(Expression place, string message) => module.Reporter.Report(DiagnosticKinds.BadCommand, place.Span, message);
}
