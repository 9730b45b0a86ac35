// Headings that pay sheets and employee lists share. Each pattern is matched against the whole of a plain heading.

/** The meaning of a column that is left out. */
export const IGNORE = 'ignore';

const PERSON = '(employee|emp|empl|ee|staff|worker|associate|personnel|person|member|teammember)';
const NUMBER = '(id|no|nr|num|nbr|number|#|code|idno|idnumber|id#)';

export const PERSON_HEADINGS = {
  number: `${PERSON}(export)?${NUMBER}|(file|payroll|badge|(time)?clock)${NUMBER}|employee|emp|id|id(no|#|number)|no|number|badge`,
  name: `(${PERSON}s?|user)?(full|legal|display|payroll)?name(lastfirst)?|nameof${PERSON}|lastnamefirstname`,
  first: `${PERSON}?(legal)?(first|given|fore|f)name|first`,
  middle: `${PERSON}?(legal)?middle(name|initial)?|mi`,
  last: `${PERSON}?(legal)?(last|family|sur|l)name|last`,
  ssn: `${PERSON}?(ssn|ss|socialsecurity|socsec)(no|num|number|#)?|taxid(ssn)?`,
  department: '(home)?(department|dept|dep)(code|name|no|#|id|number)?',
} as const;

const NEVER_PAY = new RegExp(
  'phone|email|^(mobile|cell|tel|fax|ext|extension|age|dob|born|birth(date|day|year)|(date|year)ofbirth|gender|sex|zip(code)?|postalcode|' +
    '(employee|manager|personal|shift|clockin|clockout)?(notes?|comments?|remarks?)|memo|tags?|client|project|task|location|room|' +
    'floor|office|#|row|rowno|sno|srno|slno|index|(manager|supervisor)(id|no|name)?|title|jobtitle|position(id)?|role|' +
    'approved(by)?|signature|lat|latitude|long|longitude|yearsofservice|tenure|fte|grade|level|' +
    '(standard|scheduled|typical|contract|contracted)(weekly)?hours|(hours|hrs)(per|a)?(week|wk))$',
);

/** Whatever figures such a column holds, they are not money or hours worked. */
export const isNeverPay = (plain: string): boolean => NEVER_PAY.test(plain);
